"""Refuses a change that would break the board, a past date or what is stored."""

from collections.abc import Iterator
from datetime import date, datetime
from typing import Any

from catalogue.changing.impact import Impact
from catalogue.changing.record import desk_record
from catalogue.changing.soundness import faults
from catalogue.checks import check
from catalogue.definitions import Assessed
from catalogue.layers import Changes, definition, require_kinds
from catalogue.selectors import catalogue_on
from catalogue.services import add_version
from common.canonical import plain_data
from common.refusals import REFUSALS, Refusal
from common.transactions import trial_run
from methodology.calendars import Calendar

# A stored price has no unit or kind of its own: it is read with its series'.
MEANING = ("unit", "monthly", "currency")


def tidied(changes: Changes) -> Changes:
    """Each entry as it would be stored, once it is found to make sense by itself."""
    require_kinds(changes)
    tidy: Changes = {}
    for kind, entries in plain_data(changes).items():
        for code, data in entries.items():
            entry = None if data is None else definition(kind, code, data)
            if not (code.strip() == code and code.isprintable() and 0 < len(code) <= 200):
                raise Refusal(f"{code[:40]!r} cannot be the code of an entry in {kind}.")
            if fault := next(faults(entry), ""):
                raise Refusal(f"The catalogue's {kind} entry “{code}” is not valid: {fault}.")
            tidy.setdefault(kind, {})[code] = plain_data(entry)
    return tidy


def require_safe(impact: Impact, now: datetime) -> None:
    for _, after in impact.states:
        check(after)
    if not impact.differences:
        raise Refusal(f"The catalogue already says this on {impact.start}.")
    for code, run in impact.runs.items():
        if impact.start <= run.last:
            name = impact.states[0][0].reports[code].name
            message = f"{name} of {run.last} is already published. Choose a later date."
            raise Refusal(message, field="effective_date")
    if harms := [*_harm_to_series(impact, now.date()), *_harm_to_the_past(impact)]:
        raise Refusal(harms[0])
    _rehearse(impact, now)


def _harm_to_series(impact: Impact, today: date) -> Iterator[str]:
    before, after = impact.states[0]
    altered = {
        code
        for code in impact.codes("series") & before.series.keys()
        if _meaning(before.series[code]) != _meaning(after.series.get(code))
    }
    cure = "To end it, take it out of its report. For another unit or kind, start a new series."
    for code in sorted(desk_record().with_records(altered)):
        yield f"{code} has stored observations or prices, so it stays as it is. {cure}"
    if impact.start > today:
        for code in sorted(altered & catalogue_on(impact.start - date.resolution).series.keys()):
            yield f"{code} could gain observations or prices before {impact.start}. {cure}"


def _meaning(series: Any) -> tuple[object, ...]:
    return (type(series), *(getattr(series, name, None) for name in MEANING))


def _harm_to_the_past(impact: Impact) -> Iterator[str]:
    before, after = impact.states[0]
    for code in sorted(before.reports.keys() - after.reports.keys()):
        yield f"A report is never removed, as its records name it. Turn {code} off instead."
    for code in sorted(impact.codes("calendars") & before.calendars.keys()):
        if code not in after.calendars:
            yield f"The calendar {code} cannot be removed: past dates and deadlines read it."
        else:
            yield from _harm_by_calendar(impact, code, before.calendars[code])


def _harm_by_calendar(impact: Impact, code: str, old: Calendar) -> Iterator[str]:
    new = impact.states[0][1].calendars[code]
    if new.first_year > old.first_year or new.last_year < old.last_year:
        yield f"{old.name} must still cover {old.first_year} to {old.last_year}."
    listed = {day.year for day in new.holidays}
    for year in range(new.first_year, new.last_year + 1):
        if old.holidays and year not in listed and not old.first_year <= year <= old.last_year:
            yield f"List the holidays of {year}, or {old.name} would take it to have none."
    for report, run in impact.runs.items():
        if any(row[:2] == ("calendars", code) for row in impact.by_report[report]):
            for day in sorted(old.holidays.keys() ^ new.holidays.keys()):
                if run.first <= day <= run.last:
                    yield f"Whether {day} was a holiday stands, as {report} is published past it."


def _rehearse(impact: Impact, now: datetime) -> None:
    """Applies the change, works out what it touches as the desk would, and takes it back."""
    after, regions = impact.states[0][1], impact.codes("regions")
    series = impact.codes("series")
    only_markets = all(isinstance(after.series.get(code), Assessed) for code in series)
    reports = impact.codes("reports") if only_markets else set(impact.by_report)
    series |= {code for code, each in after.assessed.items() if each.region in regions}
    if not (series or reports):
        return
    with trial_run(only_trying=True):
        add_version(
            actor=None, now=now, changes=impact.changes, effective_date=impact.start, reason=""
        )
        try:
            desk_record().rehearse(series=series, reports=reports, start=impact.start, now=now)
        except (*REFUSALS, ArithmeticError, LookupError, ValueError) as error:
            raise Refusal(f"The desk could not work under this change: {error}") from error
