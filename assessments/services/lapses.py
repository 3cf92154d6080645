"""Records the signatures that stopped counting when their evidence changed."""

from datetime import date, datetime

from assessments.day import Day
from assessments.market import FINISHED
from assessments.models import Assessment
from assessments.selectors import dates_of
from audit import ledger
from common.transactions import writing
from market_data.models import Observation


def note_lapses(*, now: datetime, on: date) -> None:
    if not _lapsed(now, on):  # the usual case needs no lock
        return
    with writing():
        for assessment in _lapsed(now, on):
            assessment.signature = None
            assessment.lapsed = True
            reason = "Its value or its evidence changed after it was signed"
            ledger.save(assessment, "assessment.lapsed", actor=None, now=now, reason=reason)


def note_lapses_around(*observations: Observation | None, now: datetime) -> None:
    for on in sorted({on for each in observations if each for on in dates_of(each)}):
        note_lapses(now=now, on=on)


def _lapsed(now: datetime, on: date) -> list[Assessment]:
    signed = list(Assessment.objects.filter(date=on, published=False, signature__isnull=False))
    if not signed:
        return []
    day = Day(on, now)
    return [
        each
        for each in signed
        if each.series in day.series and day.market(each.series).state not in FINISHED
    ]
