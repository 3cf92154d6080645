from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from datetime import date
from typing import NamedTuple
from zoneinfo import ZoneInfo

from catalogue.layouts import CurveChart, HistoryChart, PriceTable
from catalogue.timetable import close_of
from common.templatetags.desk import moment, place
from common.wording import day_name, period_name
from publishing.adjustments.steps import announcements
from publishing.draft import Draft
from publishing.layout.plan import layouts_of
from publishing.layout.ways import closed_canals

MOST_NAMED = 3


class Cause(NamedTuple):
    name: str
    blanks: set[str]


def notices_of(draft: Draft) -> list[str]:
    posted = (each.text for each in draft.notices)
    return [
        *posted,
        *announcements(draft),
        *draft.remarks,
        *early_closes(draft),
        *closed_canals(draft),
        *missing_inputs(draft),
        *carried_inputs(draft),
        *stale_inputs(draft),
    ]


def closes_of(draft: Draft) -> str:
    """Each region's usual close. One that was brought forward has a notice of its own."""
    if set(draft.report.headlines) & set(draft.report.shows):
        return ""  # it would stand under prices that closed at other times
    regions: dict[str, list[str]] = defaultdict(list)
    for region in {each.series.region: each.region for each in draft.markets}.values():
        at = close_of(draft.catalogue, region, draft.date).astimezone(ZoneInfo(region.close.zone))
        when = f"{at:%H:%M} {place(region.close.zone)} time on {at.day} {at:%b}"
        regions[when].append(region.name)
    closes = "; ".join(f"{at} ({' and '.join(names)})" for at, names in regions.items())
    return closes and f"Closes: {closes}."


def early_closes(draft: Draft) -> Iterator[str]:
    closed: dict[str, list[str]] = {}
    for market in draft.markets:
        if market.closed_early:
            at = moment(market.window.closes_at, market.region.close.zone)
            closed.setdefault(at, []).append(market.series.name)
    for at, names in closed.items():
        yield f"Closed early, at {at} time: {'; '.join(names)}."


def root_causes(draft: Draft) -> dict[str, Cause]:
    """All that leaves a calculated price n/a, by its series' code or its own words."""
    periods: dict[str, set[str]] = defaultdict(set)
    blanks: dict[str, set[str]] = defaultdict(set)
    for code in draft.prices:
        for result in draft.results.get(code, ()):
            for missing in result.missing:
                cause, _, period = missing.partition(":")
                if cause not in draft.catalogue.series:  # it is given in words
                    cause, period = missing, ""
                periods[cause].add(period)
                blanks[cause].add(code)
    return {
        cause: Cause(_input_name(cause, periods[cause], draft), blanks[cause]) for cause in blanks
    }


def missing_inputs(draft: Draft) -> Iterator[str]:
    """Each root cause is named once, however many values lack it."""
    causes = root_causes(draft)
    markets = [causes.pop(code) for code in draft.catalogue.assessed if code in causes]
    if markets:
        names = "; ".join(each.name for each in markets)
        left = whereabouts(set().union(*(each.blanks for each in markets)), draft)
        yield f"Not assessed: {names}. This leaves n/a in {left}."
    for _, cause in sorted(causes.items()):
        yield f"Missing: {cause.name}. This leaves n/a in {whereabouts(cause.blanks, draft)}."


def carried_inputs(draft: Draft) -> Iterator[str]:
    """Earlier prices that stood in for those of a shut market."""
    names: dict[str, dict[str, None]] = defaultdict(dict)
    users = set()
    for code in draft.prices:
        for carried in (each for result in draft.results.get(code, ()) for each in result.carried):
            series, _, day = carried.partition(" of ")
            names[day][draft.catalogue.series[series].name] = None
            users.add(code)
    if names:
        dated = (
            f"{'; '.join(names[d])}, of {day_name(date.fromisoformat(d))}" for d in sorted(names)
        )
        used_in = whereabouts(users, draft)
        yield f"For {used_in}, the latest published prices stand in: {'. '.join(dated)}."


def stale_inputs(draft: Draft) -> Iterator[str]:
    used = (use for use in draft.references if use.stale and use.blanks)
    names = dict.fromkeys(f"{use.series.name} of {day_name(use.date)}" for use in used if use.date)
    if names:
        yield f"For want of newer prices, calculations use {'; '.join(names)}."


def _input_name(cause: str, periods: set[str], draft: Draft) -> str:
    series = draft.catalogue.series.get(cause)
    name = series.name if series else cause
    lacking = sorted(periods - {""})
    all_blank = cause in draft.prices and all(each.value is None for each in draft.prices[cause])
    if all_blank or not lacking:
        return name
    return f"{name} for {', '.join(map(period_name, lacking))}"


def whereabouts(codes: Collection[str], draft: Draft, most: int = MOST_NAMED) -> str:
    """A few series are named. Many are counted, by the section that prints them."""
    shown = [code for code in draft.prices if code in codes]
    if len(shown) <= most:
        names = [draft.catalogue.series[code].name for code in shown]
        return ("; " if any("," in name for name in names) else ", ").join(names)
    sections = _sections(draft)
    counts = Counter(sections.get(code, "the data files") for code in shown)
    return ", ".join(f"{section} ({count} series)" for section, count in counts.items())


def _sections(draft: Draft) -> dict[str, str]:
    found: dict[str, str] = {}
    section = "the front page"
    for layout in layouts_of(draft):
        section = layout.section or section
        if isinstance(layout, CurveChart | HistoryChart):
            continue
        suffixes = [each.suffix for each in layout.beside] if isinstance(layout, PriceTable) else []
        for code in (code + suffix for code in layout.series for suffix in ("", *suffixes)):
            found.setdefault(code, section)
    return found
