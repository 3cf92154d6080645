from datetime import date

import pytest

from common.refusals import Conflict, Forbidden, Refusal
from compliance import due
from compliance.patterns.reviews import record_review
from compliance.patterns.scan import Scan
from compliance.patterns.schedule import due_date, usual_span
from compliance.services.policy import set_policy
from tests.desk import MONDAY, utc
from tests.small_report import only_east_asia


def review(actor, now, end, **changes):
    given = {"seen": Scan(MONDAY, end).seen, "conclusions": {}, "summary": "Quiet"} | changes
    return record_review(actor=actor, now=now, start=MONDAY, end=end, **given)


def remind_if_due(now):
    due.refresh(due.oversight.pattern_review, now)


def test_the_review_falls_due_every_thirty_days(desk, compliance):
    waiting = compliance.reminders.filter(dismissed_at=None)
    remind_if_due(utc("2017-06-01 09:00"))
    assert not waiting.exists()  # nothing is published
    only_east_asia(desk)
    desk.publish()
    remind_if_due(utc("2017-02-14 23:59"))
    assert not waiting.exists()
    now = utc("2017-02-15 09:00")
    remind_if_due(now)
    remind_if_due(now)
    review(compliance, now, end=MONDAY)
    assert waiting.count() == 1
    assert usual_span(date(2017, 5, 1)) == (MONDAY, date(2017, 5, 1))
    review(compliance, now, end=now.date())
    remind_if_due(utc("2017-03-16 09:00"))
    assert not waiting.exists()
    remind_if_due(utc("2017-03-17 09:00"))
    assert waiting.count() == 1
    set_policy(actor=compliance, now=now, version=0, pattern_review_days=7)
    assert due_date() == date(2017, 2, 22)


def test_refusals(compliance, editor):
    now = utc("2017-02-15 09:00")
    with pytest.raises(Forbidden):
        review(editor, now, MONDAY)
    with pytest.raises(Conflict):
        review(compliance, now, MONDAY, seen="other findings")
    with pytest.raises(Refusal, match="future"):
        review(compliance, now, date(2017, 2, 16))
    with pytest.raises(Refusal, match="looked at"):
        review(compliance, now, MONDAY, summary=" ")


def test_a_span_too_short_for_a_finding_says_so(desk, compliance, signed_in):
    page = signed_in(compliance).get("/patterns/?start=2017-01-16&end=2017-01-17").text
    assert "needs evidence on 4 published days, and it has 0" in page
    assert "Nothing stands out" not in page
