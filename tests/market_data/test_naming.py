from dataclasses import replace
from decimal import Decimal

import pytest

from common.refusals import Conflict, Forbidden, Refusal
from market_data.details import details_of
from market_data.naming import Names, cleared_names
from market_data.services import clearances, observations
from sources.services.merging import merge_companies
from tests.market_data.lists import by, clear, seen


@pytest.fixture
def deal(desk):
    return desk.record("deal", "9.5", buyer="Alpha", seller="Bravo")


def names(observation):
    return cleared_names([observation.pk])[observation.pk]


def amend(desk, observation, **changes):
    version = seen(observation)
    details = replace(details_of(observation), **changes)
    observations.amend(
        **by(desk), observation=observation, version=version, details=details, reason="Misheard"
    )


def test_a_clearance_names_one_side_of_one_deal_until_it_is_taken_back(desk, deal):
    other = desk.record("deal", "9.6", buyer="Alpha", seller="Bravo")
    clearance = clear(desk, deal, "buyer")
    assert (names(deal), names(other)) == (Names("Alpha", None), Names(None, None))
    assert (clearance.cleared_by, clearance.cleared_at) == (desk.reporter, desk.now)
    with pytest.raises(Refusal, match="already cleared"):
        clear(desk, deal, "buyer")
    clearances.take_back(**by(desk), clearance=clearance, reason="They asked")
    assert names(deal) == Names(None, None)


def test_it_outlasts_a_new_price_but_not_a_new_company_even_if_that_is_undone(desk, deal):
    clear(desk, deal, "buyer")
    clear(desk, deal, "seller")
    amend(desk, deal, price=Decimal("9.4"))
    assert names(deal) == Names("Alpha", "Bravo")
    amend(desk, deal, buyer="Delta")
    assert names(deal) == Names(None, "Bravo")
    amend(desk, deal, buyer="Alpha")
    assert names(deal) == Names(None, "Bravo")
    clear(desk, deal, "buyer")
    assert names(deal) == Names("Alpha", "Bravo")


def test_a_merger_prints_no_other_companys_name(desk, deal):
    clear(desk, deal, "buyer")
    companies = desk.companies
    merge_companies(
        actor=desk.editor,
        now=desk.now,
        duplicate=companies["Alpha"],
        into=companies["Delta"],
        reason="One company",
    )
    assert names(deal).buyer == "Alpha"


@pytest.mark.parametrize("changes", [{"source": "Delta"}, {"kind": "deal", "buyer": "Alpha"}])
def test_a_quote_is_its_sources_and_its_clearance_ends_with_that(desk, changes):
    bid = desk.record("bid", "9.4")
    clear(desk, bid, "buyer")
    assert names(bid) == Names("Alpha", None)
    amend(desk, bid, **changes)
    assert names(bid) == Names(None, None)


@pytest.mark.parametrize(
    ("kind", "source", "side"),
    [("deal", "Charlie", "buyer"), ("bid", "Broker", "buyer"), ("bid", "Alpha", "source")],
)
def test_a_mere_source_cannot_be_named(desk, kind, source, side):
    with pytest.raises(Refusal, match="to name"):
        clear(desk, desk.record(kind, "9.5", source=source), side)


def test_clearing_needs_grounds_the_right_role_and_sight_of_the_company(desk, deal, compliance):
    asked = {"observation": deal, "version": 1, "side": "buyer", "grounds": "Agreed"}
    with pytest.raises(Refusal, match="who agreed"):
        clearances.clear(**by(desk), **asked | {"grounds": " "})
    with pytest.raises(Forbidden):
        clearances.clear(actor=compliance, now=desk.now, **asked)
    amend(desk, deal, buyer="Delta")
    with pytest.raises(Conflict):
        clearances.clear(**by(desk), **asked)
