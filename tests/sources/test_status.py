from datetime import UTC, date, datetime, timedelta

import pytest

from common.refusals import Conflict, Forbidden, Refusal
from sources import due
from sources.services import status
from sources.services.verification import (
    approve_verification,
    decline_verification,
    set_verification_policy,
)


@pytest.mark.parametrize(
    ("when", "expected"),
    [
        ("2026-02-28 23:59", "pending"),
        ("2026-03-01 07:59+08:00", "pending"),
        ("2026-03-01 00:00", "verified"),
        ("2027-02-28 23:59", "verified"),
        ("2027-03-01 00:00", "lapsed"),
    ],
)
def test_a_verification_holds_for_a_year(alder, verify, standing, when, expected):
    verify(alder)
    assert standing(alder, when).status == expected
    assert standing(alder, when).verified is (expected == "verified")


def test_a_year_from_a_leap_day(alder, ask):
    asked = ask(alder, at=datetime(2028, 3, 1, tzinfo=UTC), start_date=date(2028, 2, 29))
    assert asked.lapse_date == date(2029, 3, 1)


@pytest.mark.parametrize(
    "change",
    [
        {"vouched_by": " "},
        {"viability_check": ""},
        {"activities": []},
        {"activities": ["gossip"]},
        {"start_date": date(2025, 3, 10)},
        {"start_date": date(2026, 4, 10)},
    ],
)
def test_it_needs_its_evidence_and_a_sensible_date(alder, ask, change):
    with pytest.raises(Refusal) as refusal:
        ask(alder, **change)
    assert refusal.value.field in change


def test_a_second_person_decides_once(alder, ask, editor, reporter, compliance, by, standing):
    asked = ask(alder, actor=editor)
    for actor in (editor, reporter):
        with pytest.raises(Forbidden):
            approve_verification(**by(actor), verification=asked)
    with pytest.raises(Conflict):
        ask(alder)
    assert standing(alder).status == "pending"
    decline_verification(**by(compliance), verification=asked, reason="No accounts")
    with pytest.raises(Conflict, match="already declined"):
        approve_verification(**by(compliance), verification=asked)
    assert standing(alder).status == "pending"


def test_only_reinstating_lifts_a_suspension(alder, verify, editor, compliance, by, standing, now):
    verify(alder)
    with pytest.raises(Forbidden):
        status.suspend(**by(editor), company=alder, reason="Wash trades")
    status.suspend(**by(compliance), company=alder, reason="Wash trades")
    verify(alder, start_date=date(2026, 3, 11))
    with pytest.raises(Forbidden):
        status.reinstate(**by(editor), company=alder, reason="Cleared")
    status.reinstate(**by(compliance, now + timedelta(days=5)), company=alder, reason="Cleared")
    times = ["2026-03-10 08:59", "2026-03-10 09:00", "2026-03-15 08:59", "2026-03-15 09:00"]
    found = [standing(alder, when).status for when in times]
    assert found == ["verified", "suspended", "suspended", "verified"]


def test_quotes_are_disregarded_between_dates(alder, editor, by, standing):
    details = {**by(editor), "company": alder, "reason": "Stood down"}
    status.disregard_quotes(**details, start_date=date(2026, 3, 2))
    status.restore_quotes(**details, start_date=date(2026, 3, 4))
    found = [standing(alder, f"2026-03-0{day}").quotes_disregarded for day in (1, 2, 3, 4)]
    assert found == [False, True, True, False]


def test_a_renewal_is_due_from_thirty_days_before_until_asked_for(alder, verify, ask):
    verify(alder)
    first_day = datetime(2027, 1, 30, tzinfo=UTC)
    assert due.renewals_due(first_day - timedelta(seconds=1)) == []
    assert due.renewals_due(first_day) == [(alder, date(2027, 3, 1))]
    ask(alder, at=first_day, start_date=date(2027, 3, 1))
    assert due.renewals_due(first_day) == []


def test_a_new_term_holds_for_later_requests_alone(alder, company, verify, compliance, editor, by):
    terms = {"version": 0, "months": 6, "notice_days": 170}
    with pytest.raises(Forbidden):
        set_verification_policy(**by(editor), **terms)
    with pytest.raises(Refusal, match="from 1 to 167"):
        set_verification_policy(**by(compliance), **terms)
    earlier, birch = verify(alder), company("Birch")
    set_verification_policy(**by(compliance), **terms | {"notice_days": 60})
    with pytest.raises(Refusal, match="lasts 6 months"):
        verify(birch, start_date=date(2025, 9, 10))
    verify(birch, start_date=date(2025, 10, 31))  # April has no 31st
    earlier.refresh_from_db()
    assert earlier.lapse_date == date(2027, 3, 1)
    assert due.renewals_due(by(editor)["now"]) == [(birch, date(2026, 5, 1))]
