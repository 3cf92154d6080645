"""Why calculated prices are n/a, and where in the issue they stand."""

from collections import Counter, defaultdict
from collections.abc import Collection
from typing import NamedTuple

from catalogue.layouts import CurveChart, HistoryChart, PriceTable
from common.wording import period_name
from publishing.draft import Draft
from publishing.layout.plan import layouts_of

MOST_NAMED = 3


class Cause(NamedTuple):
    name: str
    blanks: set[str]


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
