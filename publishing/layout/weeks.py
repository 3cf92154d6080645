"""The week's range of a daily price, beside its last day's."""

from collections.abc import Iterator

from catalogue.layouts import WeekTable
from common.wording import day_name
from market_data.services.store import NewPrice
from publishing.document import Cell, Column, Group, Table
from publishing.draft import Draft
from publishing.layout.cells import (
    BLANK,
    MISSING,
    WEEKLY,
    front_price,
    key_of,
    price_cell,
    table_of,
    text_columns,
)
from publishing.layout.changes import RANGE, Changes

WEEK = ("Low", "High", "Mid")
LAST_DAY = (*RANGE, "Key")


def week_table(layout: WeekTable, draft: Draft) -> Iterator[Table]:
    rows, changes = [], Changes(layout.series, draft, draft.day_before)
    for code in layout.series:
        series = draft.catalogue.series[code]
        week, day = front_price(code + layout.suffix, draft), front_price(code, draft)
        rows.append([Cell(series.label), Cell(series.unit), *_week(week), *_last_day(day, changes)])
    columns = [*text_columns("", "Unit"), *map(Column, WEEK + LAST_DAY), *text_columns("Date")]
    groups = [
        Group("", 2),
        Group(f"Week's range {WEEKLY}", len(WEEK)),
        Group("Last day, with its change from the day before", len(LAST_DAY) + 1),
    ]
    yield table_of(layout, columns, rows, groups=groups)


def _week(price: NewPrice | None) -> list[Cell]:
    if price is None:
        return [MISSING] * len(WEEK)
    return [price_cell(price, "low"), price_cell(price, "high"), price_cell(price, style="")]


def _last_day(price: NewPrice | None, changes: Changes) -> list[Cell]:
    if price is None:
        return [BLANK, MISSING, MISSING, BLANK, MISSING, BLANK, BLANK]
    key, day = Cell(key_of(price, changes.draft), "key"), Cell(day_name(price.date), "quiet")
    return [*changes.of_range(price), key, day]
