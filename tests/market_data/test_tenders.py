from datetime import date

import pytest
from django.template import Context, Template

from catalogue.selectors import catalogue_on
from common.refusals import Conflict, Forbidden, Refusal
from market_data.models import Tender
from market_data.services import tenders
from market_data.tenders import listed_tenders, tenders_for
from tests.desk import INDIA, JAPAN, MONDAY
from tests.market_data.lists import TENDER, add_tender, amend_tender, by


def test_each_date_sees_the_tender_as_it_stood_then(desk):
    tender = add_tender(desk)
    desk.go_to(date(2017, 1, 17))
    amend_tender(desk, tender, cargoes=3, closing_date=date(2017, 1, 20))

    assert listed_tenders(date(2017, 1, 13)) == []
    [monday], [tuesday] = listed_tenders(MONDAY), listed_tenders(desk.date)
    assert (monday.cargoes, monday.port, monday.history) == (2, "Tokyo Bay", ())
    assert (tuesday.cargoes, tuesday.changed_at) == (3, desk.now)
    assert [each.text for each in tuesday.history] == [
        "cargoes from 2 to 3; closing date from 2017-01-18 to 2017-01-20"
    ]


def test_the_history_repeats_no_name_note_or_reason(desk):
    tender = add_tender(desk, issuer="Secret Ltd", note="says Delta")
    amend_tender(desk, tender, issuer="A Japanese utility", note="")
    printed = repr(listed_tenders(MONDAY))
    assert "issuer amended; note amended" in printed
    assert not any(word in printed for word in ("Secret", "Delta", "Charlie"))


@pytest.mark.parametrize(("day", "statuses"), [(18, ["open"]), (19, ["closed"]), (26, [])])
def test_it_closes_by_itself_and_later_leaves_the_short_list(desk, day, statuses):
    add_tender(desk)
    assert [each.status for each in listed_tenders(date(2017, 1, day), days=7)] == statuses
    assert len(listed_tenders(date(2017, 1, day))) == 1


def test_a_void_tender_is_kept_but_never_printed(desk):
    tender = add_tender(desk)
    tenders.void_tender(**by(desk), tender=tender, version=1, reason="Typed twice")
    assert (listed_tenders(MONDAY), Tender.objects.count()) == ([], 1)
    with pytest.raises(Refusal, match="void"):
        amend_tender(desk, tender, cargoes=1)


@pytest.mark.parametrize(
    "changes",
    [
        {"issuer": " \n"},
        {"side": "swap"},
        {"terms": "CIF"},
        {"status": "maybe"},
        {"cargoes": 0},
        {"delivery_end": date(2017, 2, 15)},
        {"closing_date": date(2017, 4, 1)},
    ],
)
def test_what_cannot_be_true_is_refused_by_field(desk, changes):
    with pytest.raises(Refusal) as refusal:
        add_tender(desk, **changes)
    assert [refusal.value.field] == list(changes)


def test_a_repeat_a_stale_edit_and_compliance_are_refused(desk, compliance):
    tender = add_tender(desk)
    with pytest.raises(Refusal, match="just the same"):
        add_tender(desk)
    amend_tender(desk, tender, cargoes=3)
    with pytest.raises(Conflict, match="cargoes"):
        tenders.amend_tender(**by(desk), tender=tender, version=1, details=TENDER, reason="Mine")
    with pytest.raises(Forbidden):
        tenders.add_tender(actor=compliance, now=desk.now, details=TENDER)


def test_a_market_is_shown_live_fob_tenders_at_its_ports(desk):
    add_tender(desk, issuer="<b>Shown</b>", terms="FOB", port="chita")
    add_tender(desk, issuer="Delivered", port="Chita")
    add_tender(desk, issuer="Called off", terms="FOB", status="cancelled")
    markets = catalogue_on(MONDAY).assessed

    assert [each.issuer for each in tenders_for(markets[JAPAN], MONDAY)] == ["<b>Shown</b>"]
    assert tenders_for(markets[INDIA], MONDAY) == []
    assert tenders_for(markets[JAPAN], date(2017, 4, 3)) == []
    include = Template("{% load tenders %}{% market_tenders series on %}")
    assert "&lt;b&gt;Shown" in include.render(Context({"series": markets[JAPAN], "on": MONDAY}))
