"""Which tables an issue prints: its report's own, or a plain set for a report that has none."""

from collections.abc import Iterator

from msgspec.structs import replace

from catalogue import layouts
from catalogue.definitions import Assessed, Series
from publishing.draft import Draft

MOST_HEADLINES = 6
MOST_LINES = 4
CHARTED_DAYS = 365


def layouts_of(draft: Draft) -> list[layouts.Table]:
    """A table that is left out hands on its section's title."""
    printed, section = [], ""
    for layout in draft.report.tables or _default_tables(draft):
        section = layout.section or section
        if not layout.only_with or layout.only_with in draft.prices:
            printed.append(replace(layout, section=section))
            section = ""
    return printed


def headline_codes(draft: Draft) -> list[str]:
    report = draft.report
    codes = report.headlines or (() if report.tables else report.series)
    priced = [code for code in codes if draft.prices.get(code)]
    return priced if report.headlines else priced[:MOST_HEADLINES]


def _default_tables(draft: Draft) -> Iterator[layouts.Table]:
    series = [draft.catalogue.series[code] for code in draft.prices]
    if not series:
        return
    charted = tuple(each.code for each in series if each.unit == series[0].unit)[:MOST_LINES]
    yield layouts.HistoryChart(title="Price history", series=charted, days=CHARTED_DAYS)
    groups: dict[str, list[str]] = {}
    for each in series:
        groups.setdefault(_group(each, draft), []).append(each.code)
    for number, (title, codes) in enumerate(groups.items()):
        section = "" if number else "Prices"
        yield layouts.PriceTable(title=title, section=section, series=tuple(codes), arrange="list")
    if markets := tuple(market.code for market in draft.markets):
        yield layouts.EvidenceTable(title="Evidence used", section="Evidence", series=markets)
        yield layouts.DealList(title="Deals", series=markets)


def _group(series: Series, draft: Draft) -> str:
    if isinstance(series, Assessed):
        return draft.catalogue.regions[series.region].name
    return "Calculated and reference prices"
