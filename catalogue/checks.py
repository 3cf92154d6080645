"""Whether a catalogue's entries agree with each other."""

import re
from collections.abc import Iterator
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from catalogue.book import Catalogue
from catalogue.definitions import Assessed, Report, Schedule, Series
from common.refusals import Refusal
from methodology.rules import Close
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
    for code, series in catalogue.series.items():
        yield from _code(code, series.code)
        yield from _series(catalogue, series)
    for code, report in catalogue.reports.items():
        yield from _code(code, report.code)
        yield from _timing(catalogue, code, report.schedule, report.due)
        yield from _report(catalogue, report)


def _code(code: str, stated: str) -> Iterator[str]:
    if not CODE.fullmatch(code):
        yield f"“{code}” cannot be a code: use lower-case letters, digits, dots and hyphens."
    if stated != code:
        yield f"The entry {code} calls itself {stated}."


def _timing(
    catalogue: Catalogue, code: str, schedule: Schedule, *closes: Close | None
) -> Iterator[str]:
    calendars: list[str | None] = [schedule.calendar]
    for close in filter(None, closes):
        calendars.append(close.day_before_in)
        try:
            ZoneInfo(close.zone)
        except (ZoneInfoNotFoundError, ValueError):
            yield f"{code} names an unknown time zone, {close.zone}."
    for calendar in filter(None, calendars):
        if calendar not in catalogue.calendars:
            yield f"{code} names an unknown calendar, {calendar}."


def _series(catalogue: Catalogue, series: Series) -> Iterator[str]:
    if price_unit(series.unit) != series.unit:
        yield f"Write the unit of {series.code} as {price_unit(series.unit)}."
    if not isinstance(series, Assessed):
        return
    if series.region not in catalogue.regions:
        yield f"{series.code} names an unknown region, {series.region}."
    if series.rules.unit != series.unit:
        yield f"{series.code} is in {series.unit}, but its rules are in {series.rules.unit}."
    known = {port.name for port in catalogue.ports.values()}
    for port in (series.rules.basis_port, *series.rules.ports):
        if port and port not in known:
            yield f"{series.code} names an unknown port, {port}."


def _report(catalogue: Catalogue, report: Report) -> Iterator[str]:
    published = set(report.series)
    for code in published - catalogue.series.keys():
        yield f"{report.code} names an unknown series, {code}."
    shown = {*report.headlines, *(code for table in report.tables for code in table.series)}
    for code in shown - published:
        yield f"{report.code} shows {code}, which is not among its series."
