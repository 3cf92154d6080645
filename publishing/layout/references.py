"""Tables of prices that others publish."""

from collections.abc import Collection, Iterable, Iterator
from datetime import date, timedelta

from msgspec.structs import replace

from assessments.quotations import Quotation, latest_quotations
from catalogue.book import Catalogue
from catalogue.definitions import Reference
from catalogue.layouts import Quoted, ReferenceGrid, ReferenceTable
from common.wording import amount, day_name, period_name
from market_data.prices import current
from methodology.periods import periods_on
from methodology.rules import PeriodRule
from publishing.document import Cell, Column, Table
from publishing.draft import Draft
from publishing.layout.cells import BLANK, key_of, price_cell, prices_of, table_of, text_columns

STALE = "stale"


def reference_table(layout: ReferenceTable, draft: Draft) -> Iterator[Table]:
    rows, read = [], []
    for quoted in layout.rows:
        series = draft.catalogue.find_series(quoted.code)
        name = Cell(quoted.name or series.label)
        quotations = quotations_of(quoted, draft)
        rows += [[name, *_quoted_cells(each)] for each in quotations]
        read += quotations
        for price in prices_of(quoted.code, draft)[: quoted.count or 1]:  # the report's own
            value = replace(price_cell(price), aside=key_of(price, draft))
            rows.append([name, Cell(period_name(price.period)), value, Cell(series.unit), BLANK])
    columns = [*text_columns("", "Period"), Column("Price"), *text_columns("Unit", "As of")]
    yield table_of(layout, columns, rows, note=sources_note(read))


def sources_note(read: Collection[Quotation]) -> str:
    converted = dict.fromkeys(each.series.label for each in read if each.rates)
    note = f"Converted on the currency curve: {', '.join(converted)}." if converted else ""
    return f"{note} {_credit(read)}".strip()


def _quoted_cells(quotation: Quotation) -> list[Cell]:
    period, as_of = period_name(quotation.period), BLANK
    if quotation.date and quotation.value is not None:
        as_of = Cell(day_name(quotation.date), "quiet")
        if quotation.series.monthly:
            period, as_of = f"{quotation.date:%b-%y}", BLANK
    value = Cell(amount(quotation.value), "strong", STALE * quotation.stale)
    return [Cell(period), value, Cell(quotation.unit), as_of]


def quotations_of(quoted: Quoted, draft: Draft) -> list[Quotation]:
    """None for a series that is the desk's own."""
    catalogue, on = draft.catalogue, read_on(quoted, draft)
    if quoted.code in draft.prices or not isinstance(catalogue.series[quoted.code], Reference):
        return []
    wanted = [(quoted.code, period) for period in front_periods(quoted, on, catalogue)]
    return list(latest(wanted, on, draft, quoted.unit or None).values())


def read_on(quoted: Quoted, draft: Draft) -> date:
    if quoted.day_before:
        return draft.catalogue.calendars[quoted.calendar].working_day_before(draft.date)
    return draft.date


def front_periods(quoted: Quoted, on: date, catalogue: Catalogue) -> list[str]:
    if quoted.count is None:
        return [""]
    calendar = catalogue.calendars[quoted.calendar] if quoted.calendar else None
    if futures := catalogue.find_reference(quoted.code).futures:
        return futures.front_months(on, catalogue.calendars[futures.calendar], quoted.count)
    last_month = on.replace(day=1) - timedelta(1)
    if calendar and on < calendar.working_day_after(last_month):
        on = last_month
    return [period.label for period in periods_on(PeriodRule(quoted.periods, 1, quoted.count), on)]


def reference_grid(layout: ReferenceGrid, draft: Draft) -> Iterator[Table]:
    """The newest date is said once. A price of any other date shows its own."""
    found = {each.series.code: each for each in grid_quotations(layout, draft)}
    newest = max((each.date for each in found.values() if each.date), default=None)
    rows = (
        [Cell(row.name), *(_dated(found.get(layout.code(row, c)), newest) for c in layout.columns)]
        for row in layout.rows
    )
    units = dict.fromkeys(each.unit for each in found.values())
    yield table_of(
        layout,
        [*text_columns(""), *(Column(column.name) for column in layout.columns)],
        rows,
        unit=" · ".join([*([day_name(newest)] if newest else []), *units]),
        note=_credit(found.values()),
    )


def grid_quotations(layout: ReferenceGrid, draft: Draft) -> list[Quotation]:
    return list(latest([(code, "") for code in layout.codes()], draft.date, draft).values())


def _dated(quotation: Quotation | None, newest: date | None) -> Cell:
    if quotation is None:
        return BLANK
    older = day_name(quotation.date) if quotation.date and quotation.date != newest else ""
    return Cell(amount(quotation.value), aside=f"{STALE * quotation.stale} {older}".strip())


def latest(
    wanted: list[tuple[str, str]], on: date, draft: Draft, unit: str | None = None
) -> dict[tuple[str, str], Quotation]:
    calendar = draft.catalogue.calendars[draft.report.schedule.calendar]
    return latest_quotations(
        draft.catalogue, wanted, on, calendar=calendar, unit=unit, stored=draft.stored
    )


def _credit(quotations: Iterable[Quotation]) -> str:
    return credit_to(providers_of(quotations))


def credit_to(providers: Iterable[str]) -> str:
    names = ", ".join(sorted(set(providers) - {""}))
    return f"Provided by {names.removesuffix('.')}." if names else ""


def providers_of(quotations: Iterable[Quotation]) -> set[str]:
    """Whoever was named when each price was imported, or else its series' usual provider."""
    shown = {(q.series.code, q.period, q.date): q for q in quotations if q.value is not None}
    codes, dates = {code for code, _, _ in shown}, {day for _, _, day in shown}
    stored = current().filter(series__in=codes, date__in=dates)
    notes: dict[object, str] = {(each.series, each.period, each.date): each.note for each in stored}
    return {notes.get(key) or each.series.provider for key, each in shown.items()}
