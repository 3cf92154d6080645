"""Which tables an issue prints: its report's own, or a plain set for a report that has none."""

from collections.abc import Iterator

from catalogue import layouts
from catalogue.definitions import Assessed, Series
from publishing.draft import Draft
from publishing.layout.cells import prices_of
from publishing.services.commentary import CONTRACT_METHODS

MOST_HEADLINES = 6
MOST_LINES = 4
CHARTED_DAYS = 365


def layouts_of(draft: Draft) -> list[layouts.Table]:
    return list(draft.report.tables or _default_tables(draft))


def headline_codes(draft: Draft) -> list[str]:
    report = draft.report
    codes = report.headlines or (() if report.tables else (*report.series, *report.shows))
    priced = [code for code in codes if prices_of(code, draft)]
    return priced if report.headlines else priced[:MOST_HEADLINES]


def _default_tables(draft: Draft) -> Iterator[layouts.Table]:
    codes = (*draft.report.series, *draft.report.shows)
    series = [draft.catalogue.series[code] for code in codes if prices_of(code, draft)]
    if not series:
        return
    charted = tuple(each.code for each in series if each.unit == series[0].unit)[:MOST_LINES]
    steps = isinstance(series[0], Assessed) and series[0].rules.method in CONTRACT_METHODS
    yield layouts.HistoryChart(title="History", series=charted, days=CHARTED_DAYS, steps=steps)
    groups: dict[str, list[str]] = {}
    for each in series:
        groups.setdefault(_group(each, draft), []).append(each.code)
    for number, (title, members) in enumerate(groups.items()):
        section = "" if number else "Prices"
        yield layouts.PriceTable(
            title=title, section=section, series=tuple(members), arrange="list"
        )
    if markets := tuple(each.code for each in draft.catalogue.markets_of(draft.report)):
        yield layouts.EvidenceTable(title="Evidence used", section="Evidence", series=markets)
        yield layouts.DealList(title="Deals", series=markets)


def _group(series: Series, draft: Draft) -> str:
    if series.code in draft.report.shows:
        return "From other reports"
    if isinstance(series, Assessed):
        return draft.catalogue.regions[series.region].name
    return "Calculated prices"
