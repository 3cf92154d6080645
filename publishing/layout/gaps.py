"""For the editor, before publishing: the inputs that are missing or stale."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from msgspec.structs import replace

from assessments.prices.quotations import Quotation, latest_curves
from catalogue.definitions import Reference
from catalogue.layouts import Outlook, Quotations, RateTable, ReferenceGrid
from common.wording import period_name
from market_data.staleness import is_stale
from methodology.units import currencies_between
from publishing.draft import Draft
from publishing.layout.causes import root_causes, whereabouts
from publishing.layout.conversions import rate_at
from publishing.layout.credits import providers_of
from publishing.layout.plan import layouts_of
from publishing.layout.quoting import grid_quotations, quotations_of

MOST_NAMED = 6  # a panel has more room than a printed notice


class Gap(NamedTuple):
    series: Reference
    periods: str
    date: date | None  # of a stale price. A missing one has none
    affects: str  # what is n/a without it, or rests on it while it is stale
    fallbacks: str  # the markets whose S fallback reads it


@dataclass
class _Needs:
    periods: set[str] = field(default_factory=set)
    blanks: set[str] = field(default_factory=set)
    tables: set[str] = field(default_factory=set)
    fallbacks: set[str] = field(default_factory=set)


def reference_gaps(draft: Draft) -> list[Gap]:
    """Missing ones first. A series' periods share a line where they share a date."""
    found: dict[tuple[str, date | None], _Needs] = defaultdict(_Needs)
    for use in draft.references:
        if use.missing or use.stale:
            needs = found[use.series.code, use.date]
            needs.periods.add(use.period)
            needs.blanks.update(use.blanks)
            needs.fallbacks.update(use.fallbacks)
    for title, quotation in _read_by_tables(draft):
        for code, period, dated in _faults(quotation, draft):
            found[code, dated].periods.add(period)
            found[code, dated].tables.add(title)
    gaps = [_gap(code, dated, needs, draft) for (code, dated), needs in found.items()]
    return sorted(gaps, key=lambda gap: (gap.date is not None, gap.series.name, gap.periods))


def other_gaps(draft: Draft) -> list[tuple[str, str]]:
    """Each root cause that `reference_gaps` does not list, with what it leaves n/a."""
    listed = {use.series.code for use in draft.references if use.missing}
    causes = (cause for code, cause in root_causes(draft).items() if code not in listed)
    return sorted((each.name, whereabouts(each.blanks, draft, MOST_NAMED)) for each in causes)


def uncredited(draft: Draft) -> list[str]:
    """The grids that would print a price with no provider to credit."""
    grids = (each for each in draft.report.tables if isinstance(each, ReferenceGrid))
    return [grid.title for grid in grids if "" in providers_of(grid_quotations(grid, draft))]


def _read_by_tables(draft: Draft) -> Iterator[tuple[str, Quotation]]:
    for layout in layouts_of(draft):
        if isinstance(layout, ReferenceGrid):
            yield from ((layout.title, each) for each in grid_quotations(layout, draft))
        elif isinstance(layout, RateTable):
            yield from ((layout.title, rate_at(code, layout.point, draft)) for code in layout.rates)
        elif isinstance(layout, Quotations):
            for quoted in layout.rows:
                if isinstance(layout, Outlook) and not layout.forward:
                    continue  # settled months never go stale
                if isinstance(layout, Outlook):
                    quoted = replace(quoted, count=layout.forward)
                yield from ((layout.title, each) for each in quotations_of(quoted, draft))


def _faults(quotation: Quotation, draft: Draft) -> Iterator[tuple[str, str, date | None]]:
    """The price itself may be at fault, or the exchange rate that converts it, or both."""
    catalogue, series = draft.catalogue, quotation.series
    calendar = catalogue.calendars[draft.report.schedule.calendar]
    if quotation.date is None or is_stale(series, quotation.date, draft.date, calendar):
        yield series.code, quotation.period, quotation.date
    for currency in currencies_between(series.unit, quotation.unit):
        rate = catalogue.find_reference(catalogue.exchange_rates[currency])
        curve = latest_curves(catalogue, {currency}, draft.date).get(currency)
        if curve is None or is_stale(rate, curve.date, draft.date, calendar):
            yield rate.code, "", curve.date if curve else None


def _gap(code: str, dated: date | None, needs: _Needs, draft: Draft) -> Gap:
    affected = [whereabouts(needs.blanks, draft, MOST_NAMED), *sorted(needs.tables)]
    return Gap(
        series=draft.catalogue.find_reference(code),
        periods=", ".join(map(period_name, sorted(needs.periods - {""}))),
        date=dated,
        affects=", ".join(filter(None, affected)),
        fallbacks=", ".join(draft.catalogue.series[each].name for each in sorted(needs.fallbacks)),
    )
