from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest

from common.refusals import Conflict, Refusal
from market_data.details import details_of
from market_data.models import Award, Observation
from market_data.naming import Names, cleared_names
from market_data.services import awards, observations
from market_data.tenders import listed_tenders, unpriced_deals
from tests.desk import MONDAY, utc
from tests.market_data.lists import (
    AWARD,
    add_award,
    add_tender,
    amend_award,
    amend_tender,
    by,
    cancel_award,
    clear,
)

NO_PRICE = {"price": None, "price_confirmed": False}


@pytest.fixture
def tender(desk):
    return add_tender(desk)


def status():
    return listed_tenders(MONDAY)[0].status


@pytest.mark.parametrize(
    ("side", "parties"), [("buy", ["Alpha", "Bravo"]), ("sell", ["Bravo", "Alpha"])]
)
def test_a_confirmed_award_is_a_deal_that_sets_the_price(desk, side, parties):
    tender = add_tender(desk, side=side)
    add_award(desk, tender)
    deal = Observation.objects.get()
    assert [deal.buyer.name, deal.seller.name] == parties
    assert (deal.award.tender, deal.time) == (tender, utc("2017-01-16 04:00"))
    assert (status(), cleared_names([deal.pk])) == ("awarded", {deal.pk: Names(None, None)})
    assert "Bravo" not in repr(listed_tenders(MONDAY))


def test_one_heard_before_the_cut_off_is_assessed(desk, tender):
    desk.now = utc("2017-01-16 05:00")
    add_award(desk, tender)
    desk.go_to(MONDAY)
    assert desk.values()["2017-02-H2"] == "9.550 T"


def test_a_winner_with_no_price_is_listed_and_becomes_one_deal_when_priced(desk, tender):
    award = add_award(desk, tender, **NO_PRICE)
    assert not Observation.objects.exists()
    assert [each.tender_id for each in unpriced_deals(MONDAY)] == [tender.pk]

    amend_award(desk, award, price=Decimal("9.6"), price_confirmed=True)
    amend_award(desk, award, price=Decimal("9.65"))
    assert [(each.price, each.revision) for each in Observation.objects.all()] == [
        (Decimal("9.65"), 2)
    ]
    assert unpriced_deals(MONDAY) == []


def test_an_unverified_source_lists_no_deal(desk, tender):
    add_award(desk, tender, source="Stranger", **NO_PRICE)
    assert unpriced_deals(MONDAY) == []


def test_a_rumoured_price_does_not_count_though_the_winner_is_confirmed(desk, tender):
    award = add_award(desk, tender, price_confirmed=False, source="Broker")
    assert "unconfirmed" in desk.screened(award.deal)
    assert [each.deal_id for each in unpriced_deals(MONDAY)] == [award.deal_id]


def test_a_confirmed_price_needs_no_winner_and_a_rumour_is_no_deal(desk, tender):
    add_award(desk, tender, winner_confirmed=False, price_confirmed=False)
    assert (Observation.objects.count(), status()) == (0, "open")
    deal = add_award(desk, tender, winner="", winner_confirmed=False).deal
    assert (deal.seller, deal.confirmed, status()) == (None, True, "awarded")


def test_each_cargo_has_one_award_and_a_form_sent_twice_awards_once(desk, tender):
    add_award(desk, tender)
    with pytest.raises(Conflict):
        awards.record_award(**by(desk), tender=tender, version=1, details=AWARD)
    add_award(desk, tender, delivery_start=date(2017, 3, 5), delivery_end=date(2017, 3, 7))
    with pytest.raises(Refusal, match="Every cargo"):
        add_award(desk, tender)
    with pytest.raises(Refusal, match="2 cargoes have been awarded"):
        amend_tender(desk, tender, cargoes=1)
    assert Observation.objects.count() == 2


def test_a_correction_keeps_the_deals_own_flags_and_ends_the_old_winners_clearance(desk, tender):
    award = add_award(desk, tender)
    flagged = replace(details_of(award.deal), flags="distressed")
    observations.amend(**by(desk), observation=award.deal, version=1, details=flagged, reason="So")
    clear(desk, award.deal, "seller")
    amend_award(desk, award, winner="Delta")
    amend_tender(desk, tender, issuer="Echo")

    deal = Observation.objects.get()
    assert (deal.buyer.name, deal.seller.name, deal.flags) == ("Echo", "Delta", ["distressed"])
    assert cleared_names([deal.pk])[deal.pk] == Names(None, None)


def test_cancelling_voids_the_deal_and_only_then_may_the_tender_be_cancelled(desk, tender):
    award = add_award(desk, tender)
    with pytest.raises(Refusal, match="confirmed award"):
        amend_tender(desk, tender, status="cancelled")
    cancel_award(desk, award)
    assert (Observation.objects.get().voided_at, status()) == (desk.now, "closed")
    amend_tender(desk, tender, status="cancelled")
    with pytest.raises(Refusal, match="cancelled"):
        add_award(desk, tender)


def test_a_price_taken_away_voids_the_deal_and_leaves_the_award_listed(desk, tender):
    amend_award(desk, add_award(desk, tender), **NO_PRICE)
    assert Observation.objects.get().voided_at == desk.now
    assert len(unpriced_deals(MONDAY)) == 1


def test_a_deal_voided_by_hand_does_not_come_back(desk, tender):
    award = add_award(desk, tender, price_confirmed=False)
    observations.void(**by(desk), observation=award.deal, version=1, reason="Never happened")
    with pytest.raises(Refusal, match="voided"):
        amend_award(desk, award, price_confirmed=True)
    assert (Observation.objects.count(), unpriced_deals(MONDAY)) == (1, [])


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"price": None}, "price"),
        ({"winner": ""}, "winner"),
        ({"series": "ttf", **NO_PRICE}, "series"),
        ({"unit": "$/day"}, "unit"),
    ],
)
def test_a_refused_award_stores_nothing(desk, tender, changes, field):
    with pytest.raises(Refusal) as refusal:
        add_award(desk, tender, **changes)
    assert (refusal.value.field, Award.objects.count(), status()) == (field, 0, "open")
