from datetime import date

import pytest
import time_machine
from django.urls import reverse

from catalogue.models import Change
from catalogue.selectors import catalogue_on
from common.refusals import Conflict
from tests.governance.proposals import approve, edited, propose


def january(day):
    return date(2017, 1, day)


def test_a_canal_closes_and_reopens_ahead_of_a_scheduled_closure(desk, signed_in):
    def send(page, day, end=""):
        seen = catalogue_on(date.max).version
        form = {"effective_date": january(day), "end": end, "reason": "News", "seen": seen}
        with time_machine.travel(desk.now, tick=False):
            assert (
                signed_in(desk.editor).post(reverse(page, args=["suez"]), form).status_code == 302
            )
        approve(desk, Change.objects.latest("pk"))

    def suez(day):
        return catalogue_on(january(day)).canals["suez"]

    def closed():
        return [day for day in range(16, 30) if suez(day).is_closed(january(day))]

    charges = suez(16).charges
    approve(desk, propose(desk, edited("canals", "suez", charges=charges + 1), january(22)))
    send("close-canal", 25, january(26))
    send("close-canal", 17)
    assert closed() == list(range(17, 30))
    send("reopen-canal", 19)
    assert closed() == [17, 18, 25, 26]
    assert (suez(21).charges, suez(22).charges) == (charges, charges + 1)
    with pytest.raises(Conflict, match="changes suez"):
        propose(desk, edited("canals", "suez", charges=charges + 2), january(20))


def test_an_urgent_holiday_keeps_a_later_one(desk):
    def add(holiday, start):
        holidays = catalogue_on(date.max).calendars["singapore"].holidays | {holiday: "Declared"}
        approve(desk, propose(desk, edited("calendars", "singapore", holidays=holidays), start))

    add(january(25), january(23))
    add(january(18), None)
    assert january(18) in catalogue_on(january(18)).calendars["singapore"].holidays
    assert {january(18), january(25)} <= set(catalogue_on(date.max).calendars["singapore"].holidays)
