"""Whether a catalogue's entries agree with each other."""

import re
from collections.abc import Iterator

from catalogue.book import Catalogue
from catalogue.definitions import Assessed, Calculated, Reference, Series
from catalogue.formula_checks import formula_problems
from catalogue.reports import Report
from common.refusals import Refusal
from methodology.closes import zone_named
from methodology.errors import MethodologyError
from methodology.freight import OPEN_SEA, pair
from methodology.rules import Close
from methodology.schedules import Schedule, leanest_year
from methodology.units import price_unit

CODE = re.compile(r"[a-z0-9][a-z0-9.-]{0,99}")


def check(catalogue: Catalogue) -> None:
    problems = list(_problems(catalogue))
    if problems:
        raise Refusal(" ".join(problems[:5]))
    catalogue.in_order(catalogue.series)


def _problems(catalogue: Catalogue) -> Iterator[str]:
    for code, region in catalogue.regions.items():
        yield from _timing(catalogue, code, region.schedule, region.close, region.cut_off)
    for code in catalogue.distances:
        yield from _distances(catalogue, code)
    for code, series in catalogue.series.items():
        yield from _code(code, series.code)
        yield from _series(catalogue, series)
    for code, report in catalogue.reports.items():
        yield from _code(code, report.code)
        yield from _timing(catalogue, code, report.schedule, report.due)
        yield from _report(catalogue, report)
    yield from _publishers(catalogue)


def _code(code: str, stated: str) -> Iterator[str]:
    if not CODE.fullmatch(code):
        yield f"“{code}” cannot be a code: use lower-case letters, digits, dots and hyphens."
    if stated != code:
        yield f"The entry {code} calls itself {stated}."


def _timing(
    catalogue: Catalogue, code: str, schedule: Schedule, *closes: Close | None
) -> Iterator[str]:
    calendars: list[str | None] = [*schedule.calendars]
    for close in filter(None, closes):
        calendars.append(close.day_before_in)
        try:
            zone_named(close.zone)
        except MethodologyError:
            yield f"{code} names an unknown time zone, {close.zone}."
    for calendar in filter(None, calendars):
        if calendar not in catalogue.calendars:
            yield f"{code} names an unknown calendar, {calendar}."
    if schedule.at_least_a_year and catalogue.calendars.keys() >= set(schedule.calendars):
        year, count = leanest_year(schedule, catalogue.calendars)
        if count < schedule.at_least_a_year:
            least = schedule.at_least_a_year
            yield f"{code} would have {count} dates in {year}, and needs at least {least} a year."


def _series(catalogue: Catalogue, series: Series) -> Iterator[str]:
    if price_unit(series.unit) != series.unit:
        yield f"Write the unit of {series.code} as {price_unit(series.unit)}."
    yield from formula_problems(catalogue, series)
    if isinstance(series, Calculated) and series.schedule:
        yield from _timing(catalogue, series.code, series.schedule)
    if not isinstance(series, Assessed):
        return
    if series.region not in catalogue.regions:
        yield f"{series.code} names an unknown region, {series.region}."
    if series.rules.unit != series.unit:
        yield f"{series.code} is in {series.unit}, but its rules are in {series.rules.unit}."
    rules = series.rules
    for code in filter(None, (rules.premium_to, rules.related_freight)):
        if code not in catalogue.series:
            yield f"{series.code} names an unknown series, {code}."
    for code in rules.also_counts:
        other = catalogue.assessed.get(code)
        if other is None or (other.region, other.unit) != (series.region, series.unit):
            yield f"{series.code} can count only markets of its region and unit, and not {code}."
    known = {port.name for port in catalogue.ports.values()}
    for port in (series.rules.basis_port, *series.rules.ports):
        if port and port not in known:
            yield f"{series.code} names an unknown port, {port}."


def _distances(catalogue: Catalogue, code: str) -> Iterator[str]:
    one, _, other = code.partition(" | ")
    if code != pair(one, other) or not (one in catalogue.ports and other in catalogue.ports):
        yield f"“{code}” is not two known ports in alphabetical order, as in “Arzew | Dahej”."
    if not catalogue.distances[code]:
        yield f"Give a distance between {one} and {other} by at least one way."
    for way, miles in catalogue.distances[code].items():
        if way != OPEN_SEA and way not in catalogue.canals:
            yield f"{code} names an unknown canal, {way}."
        if not (miles.is_finite() and miles > 0):
            yield f"The distance between {one} and {other} must be more than 0."


def _report(catalogue: Catalogue, report: Report) -> Iterator[str]:
    published = {*report.series, *report.shows}
    for code in published - catalogue.series.keys():
        yield f"{report.code} names an unknown series, {code}."
    shown = {*report.headlines, *(code for table in report.tables for code in table.series)}
    for code in shown - published:
        yield f"{report.code} shows {code}, which is not among its series."
    references = {code for code, each in catalogue.series.items() if isinstance(each, Reference)}
    for code in sorted(references.intersection(report.series)):
        yield f"{report.code} can show {code} but not publish it, as it is a reference series."
    for code in sorted(set(report.series).intersection(report.shows)):
        yield f"{report.code} both publishes and shows {code}. Keep it in one list."
    for table in report.tables:
        faults = table.faults(references, published, catalogue.calendars)
        yield from (f"“{table.title}” in {report.code} {fault}." for fault in faults)


def _publishers(catalogue: Catalogue) -> Iterator[str]:
    """A series has one value for a date and period, so only one report may release it."""
    first: dict[str, str] = {}
    for report in catalogue.enabled_reports:
        for code in report.series:
            if (other := first.setdefault(code, report.code)) != report.code:
                cure = "Let one publish it, and the other show it."
                yield f"{other} and {report.code} would both publish {code}. {cure}"
