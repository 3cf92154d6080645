from dataclasses import replace
from decimal import Decimal

import pytest

from assessments.services import rulings
from common.refusals import Conflict, Forbidden, Refusal
from market_data.details import details_of
from market_data.services.observations import amend
from sources.services import companies
from tests.desk import JAPAN


def reprice(desk, observation, price):
    amend(
        actor=desk.reporter,
        now=desk.now,
        observation=observation,
        version=observation.version,
        details=replace(details_of(observation), price=Decimal(price)),
        reason="Misheard",
    )


def test_only_an_editor_rules_and_with_a_reason(desk, compliance):
    deal = desk.record("deal", "9.57", flags="sleeve")
    for user in (desk.reporter, compliance):
        with pytest.raises(Forbidden):
            desk.rule(deal, admit=True, by=user)
    with pytest.raises(Refusal, match="needs its reason"):
        desk.rule(deal, admit=True, reason=" ")
    assert desk.screened(deal) == ("held", "linked")


@pytest.mark.parametrize("fields", [{"confirmed": "no"}, {"received": "2017-01-16 16:31"}])
def test_an_unconfirmed_or_late_deal_can_be_admitted(desk, fields):
    deal = desk.record("deal", "9.57", **fields)
    assert desk.screened(deal)[0] == "excluded"
    desk.rule(deal, admit=True)
    assert desk.values()["2017-02-H2"] == "9.570 T"


@pytest.mark.parametrize(
    ("fields", "reason"),
    [
        ({"source": "Nobody Known"}, "unverified source"),
        ({"volume": "20000"}, "size"),
        ({"basis": "ttf:2017-03"}, "no basis"),
    ],
)
def test_other_reasons_cannot_be_set_aside(desk, fields, reason):
    deal = desk.record("deal", "9.57", **fields)
    with pytest.raises(Refusal, match=f"cannot set aside {reason}"):
        desk.rule(deal, admit=True)


def test_undoing_an_exclusion_does_not_admit_what_cannot_be_admitted(desk):
    deal = desk.record("deal", "0.1", basis="ttf:2017-03")
    desk.rule(deal, admit=False)
    desk.rule(deal, admit=True)
    assert desk.screened(deal) == ("held", "no-basis")


def test_an_amendment_undoes_an_admission_but_not_an_exclusion(desk):
    admitted, excluded = desk.record("deal", "9.57", flags="sleeve"), desk.record("deal", "9.20")
    desk.rule(admitted, admit=True)
    desk.rule(excluded, admit=False)
    reprice(desk, admitted, "9.58")
    reprice(desk, excluded, "9.21")
    assert desk.screened(admitted) == ("held", "linked")
    assert desk.screened(excluded) == ("excluded", "ruled-out")


def test_the_second_editor_is_shown_the_firsts_ruling(desk):
    deal = desk.record("deal", "9.57", flags="sleeve")
    seen = rulings.seen_by_ruler(desk.market().screened(deal))
    desk.rule(deal, admit=False, reason="Both legs are one company's")
    with pytest.raises(Conflict, match="editor excluded it: “Both legs"):
        rulings.rule(
            actor=desk.editor2,
            now=desk.now,
            observation=deal,
            version=1,
            series=JAPAN,
            on=desk.date,
            seen=seen,
            admit=True,
            reason="Looks fine",
        )


@pytest.mark.usefixtures("east_asia")
def test_nothing_is_ruled_on_after_publication(desk):
    deal = desk.record("deal", "9.57")
    desk.publish()
    with pytest.raises(Refusal, match="is published"):
        desk.rule(deal, admit=False)


def test_a_brokers_word_is_firm_and_confirmed_unless_marked_otherwise(desk):
    def screened(kind, **fields):
        return desk.screened(desk.record(kind, "9.5", **{"firm": "", "confirmed": ""} | fields))

    assert screened("deal", source="Broker") == ("counted",)
    assert screened("bid", source="Broker") == ("counted",)
    assert screened("bid", source="Broker", firm="no") == ("excluded", "not-firm")
    assert screened("deal") == ("excluded", "unconfirmed")


def test_companies_with_one_parent_are_affiliates(desk):
    companies.add_company(
        actor=desk.editor,
        now=desk.now,
        name="Bravo Asia",
        type="trader",
        parent=desk.companies["Bravo"],
    )
    deal = desk.record("deal", "9.5", buyer="bravo asia", seller="Bravo")
    assert desk.screened(deal) == ("excluded", "affiliate")
