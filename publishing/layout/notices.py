from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from zoneinfo import ZoneInfo

from catalogue.timetable import close_of
from common.templatetags.desk import moment, place
from common.wording import day_name
from publishing.adjustments.steps import announcements
from publishing.draft import Draft
from publishing.layout.causes import root_causes, whereabouts
from publishing.layout.ways import closed_canals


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
    if any(each.closed_early for each in draft.markets):
        return f"Usual closes: {closes}. Some markets closed early, as the notices say."
    return closes and f"Closes: {closes}."


def early_closes(draft: Draft) -> Iterator[str]:
    closed: dict[str, list[str]] = {}
    for market in draft.markets:
        if market.closed_early:
            at = moment(market.window.closes_at, market.region.close.zone)
            closed.setdefault(at, []).append(market.series.name)
    for at, names in closed.items():
        yield f"Closed early, at {at} time: {'; '.join(names)}."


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
