"""Reference prices by delivery month: back through those that have settled, and forward."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date, timedelta

from msgspec.structs import replace

from assessments.prices.quotations import Quotation
from catalogue.layouts import Outlook, Quoted
from common.charts import Chart, Point, Trace
from common.wording import amount, period_name
from methodology.periods import Period, periods_on
from methodology.rules import PeriodRule
from publishing.document import Block, Cell, Column, Figure, Table
from publishing.draft import Draft
from publishing.layout.cells import STALE, table_of, text_columns
from publishing.layout.credits import sources_note
from publishing.layout.quoting import latest, read_on

Curves = Mapping[str, Mapping[str, Quotation]]  # by heading, then by period


def outlook(layout: Outlook, draft: Draft) -> Iterator[Block]:
    """The issue's own month is the last that has settled."""
    months = periods_on(PeriodRule("months", 1 - layout.settled, layout.forward), draft.date)
    curves = {_name(quoted, draft): by_month(quoted, months, draft) for quoted in layout.rows}
    priced = {m for curve in curves.values() for m in curve if curve[m].value is not None}
    labels = [month.label for month in months]
    traces = tuple(
        Trace(name, tuple(Point(period_name(each), curve[each].value) for each in labels))
        for name, curve in curves.items()
    )
    parts = {"settled": labels[: layout.settled], "forward": labels[layout.settled :]}
    parts = {name: part for name, part in parts.items() if part}
    chart = Chart(layout.title, traces, unit=_units(curves))
    yield Figure(chart=chart, note=layout.note, wide=len(parts) > 1)
    for name, part in parts.items():
        title = f"{layout.title}: {name} months"
        yield _months_table(replace(layout, title=title, note=""), curves, part, priced)


def by_month(quoted: Quoted, months: Sequence[Period], draft: Draft) -> dict[str, Quotation]:
    """A month that has stopped trading is read, and converted, as of its last day of trading."""
    series, today = draft.catalogue.find_reference(quoted.code), read_on(quoted, draft)
    if series.monthly:
        return {month.label: _monthly(quoted, month, draft) for month in months}
    wanted: dict[date, list[tuple[str, str]]] = {}
    for month in months:
        on = min(today, _last_day(quoted, month, draft))
        wanted.setdefault(on, []).append((quoted.code, month.label))
    found = (latest(keys, on, draft, quoted.unit or None) for on, keys in wanted.items())
    return {each.period: each for quotations in found for each in quotations.values()}


def _monthly(quoted: Quoted, month: Period, draft: Draft) -> Quotation:
    """A month's figure is dated its first day, and no earlier one stands in for it."""
    on = min(month.end, draft.date)
    [found] = latest([(quoted.code, "")], on, draft, quoted.unit or None).values()
    return found if found.date == month.start else Quotation(found.series, "", found.unit)


def _last_day(quoted: Quoted, month: Period, draft: Draft) -> date:
    if futures := draft.catalogue.find_reference(quoted.code).futures:
        return futures.last_trading_day(month.label, draft.catalogue.calendars[futures.calendar])
    return month.start - timedelta(1)


def _months_table(layout: Outlook, curves: Curves, months: list[str], priced: set[str]) -> Table:
    """Months in which nothing has a price are named in a note, and not given a row each."""
    rows = (
        [Cell(period_name(month)), *(_cell(curve[month]) for curve in curves.values())]
        for month in months
        if month in priced
    )
    lacking = [period_name(month) for month in months if month not in priced]
    note = f"No prices for {', '.join(lacking)}." if 0 < len(lacking) < len(months) else ""
    read = [curve[month] for curve in curves.values() for month in months]
    return table_of(
        layout,
        _columns(curves),
        rows,
        unit=_units(curves),
        note=f"{note} {sources_note(read)}".strip(),
        empty="No prices are held for these months.",
    )


def _cell(quotation: Quotation) -> Cell:
    style = "quiet" if quotation.value is None else ""
    return Cell(amount(quotation.value), style, STALE * quotation.stale)


def _name(quoted: Quoted, draft: Draft) -> str:
    return quoted.name or draft.catalogue.series[quoted.code].label


def _all(curves: Curves) -> list[Quotation]:
    return [each for curve in curves.values() for each in curve.values()]


def _units(curves: Curves) -> str:
    return ", ".join(dict.fromkeys(each.unit for each in _all(curves)))


def _columns(curves: Curves) -> list[Column]:
    mixed = len({each.unit for each in _all(curves)}) > 1
    names = (f"{name}, {_units({name: curves[name]})}" if mixed else name for name in curves)
    return [*text_columns(""), *map(Column, names)]
