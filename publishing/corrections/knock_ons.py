"""Puts on record the assessments that a correction bears on. It changes none of their values."""

from datetime import date, datetime

from assessments.day import Day
from assessments.market import State
from assessments.models import Assessment
from audit import ledger
from publishing.corrections import alerts
from publishing.corrections.leaning import leaning_on
from publishing.corrections.preview import Preview
from publishing.models import Correction, KnockOn


def signed_since(on: date, now: datetime) -> set[Assessment]:
    """Those waiting to be published whose signatures hold."""
    waiting = Assessment.objects.filter(date__gte=on, published=False, signature__isnull=False)
    days = {each: Day(each, now) for each in set(waiting.values_list("date", flat=True))}
    return {
        each
        for each in waiting
        if each.series in days[each.date].series
        and days[each.date].market(each.series).state == State.SIGNED
    }


def record(
    correction: Correction, preview: Preview, signed: set[Assessment], now: datetime
) -> None:
    """Call it once the prices are stored, with what `signed_since` gave before they were."""
    found = {
        (each.date, each.series): KnockOn(series=each.series, date=each.date, how=each.how)
        for each in leaning_on(preview)
    }
    for assessment in sorted(signed - signed_since(correction.date, now), key=lambda a: a.pk):
        series, on = assessment.series, assessment.date
        unlisted = KnockOn(series=series, date=on, how="It rests on a price that moved.")
        found.setdefault((on, series), unlisted).lapsed = True
        assessment.signature, assessment.lapsed = None, True
        reason = f"It leaned on {correction.series} of {correction.date}, which was corrected"
        ledger.save(assessment, "assessment.lapsed", actor=None, now=now, reason=reason)
    for _, knock_on in sorted(found.items()):
        knock_on.correction = correction
        ledger.save(knock_on, "knock-on.listed", actor=None, now=now)
    alerts.ask_review(correction, now)
