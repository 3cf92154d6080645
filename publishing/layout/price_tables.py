from collections.abc import Iterator, Mapping
from math import ceil

from msgspec.structs import replace

from catalogue.definitions import Assessed
from catalogue.layouts import PriceTable
from common.templatetags.desk import price as price_text
from common.wording import period_name
from market_data.services.store import NewPrice
from publishing.document import Cell, Column, Group, Table
from publishing.draft import Draft
from publishing.layout.cells import (
    BLANK,
    CALCULATED,
    change_cell,
    chosen,
    key_of,
    table_of,
    text_columns,
)

MOST_COLUMNS_OF_FIGURES = 15


def price_tables(layout: PriceTable, draft: Draft) -> Iterator[Table]:
    """One table, or several where its columns would not fit across a page."""
    sheet = _Sheet(layout, draft)
    periods = {label: period_name(label) for label in sheet.periods}
    if layout.arrange == "list":
        yield sheet.as_list()
    elif layout.arrange == "down":
        yield from sheet.in_groups(periods, sheet.names)
    else:
        yield from sheet.in_groups(sheet.names, periods)


class _Sheet:
    def __init__(self, layout: PriceTable, draft: Draft) -> None:
        self.layout, self.draft = layout, draft
        self.prices = {
            (code, price.period): price
            for code in layout.series
            for price in chosen(draft.prices.get(code, ()), layout.periods, layout.first)
        }
        self.periods = list(dict.fromkeys(period for _, period in self.prices))
        series = [draft.catalogue.series[code] for code, _ in self.prices]
        units = {each.unit for each in series}
        self.unit = min(units) if len(units) == 1 else ""
        self.names = {
            each.code: each.label if self.unit else f"{each.label}, {each.unit}" for each in series
        }
        self.ranges = any(price.low is not None for price in self.prices.values()) or any(
            isinstance(each, Assessed) and each.rules.method == "range" for each in series
        )

    def as_list(self) -> Table:
        rows = (
            [Cell(self.names[code]), Cell(period_name(period)), *self._cells(price)]
            for (code, period), price in self.prices.items()
        )
        columns = [*text_columns("", "Period"), *self._columns()]
        return table_of(self.layout, columns, rows, unit=self.unit)

    def in_groups(self, rows: Mapping[str, str], groups: Mapping[str, str]) -> Iterator[Table]:
        """Each maps a code or a period to its heading."""
        columns, keys = self._columns(), list(groups)
        parts = ceil(len(keys) / max(1, MOST_COLUMNS_OF_FIGURES // len(columns)))
        for part in range(parts):
            shown = keys[ceil(part * len(keys) / parts) : ceil((part + 1) * len(keys) / parts)]
            table = table_of(
                self.layout,
                [*text_columns(""), *columns * len(shown)],
                (self._row(key, name, shown) for key, name in rows.items()),
                groups=[Group("", 1), *(Group(groups[key], len(columns)) for key in shown)],
                unit=self.unit,
            )
            yield replace(table, title=f"{table.title}, continued") if part else table

    def _row(self, key: str, name: str, groups: list[str]) -> list[Cell]:
        cells = [Cell(name)]
        for group in groups:
            price = self.prices.get((group, key) if self.layout.arrange == "down" else (key, group))
            cells += self._cells(price) if price else [BLANK] * len(self._columns())
        return cells

    def _columns(self) -> list[Column]:
        figures = ("Change", "Low", "High", "Change", "Mid") if self.ranges else ("Price", "Change")
        beside = (f"{each.heading} ({CALCULATED})" for each in self.layout.beside)
        remarks = text_columns(self.layout.remarks) if self.layout.remarks else []
        return [*map(Column, (*figures, "Key", *beside)), *remarks]

    def _cells(self, price: NewPrice) -> list[Cell]:
        cells = self._range(price) if self.ranges else self._single(price)
        cells.append(Cell(key_of(price, self.draft), "key"))
        cells += [self._beside(price, each.suffix) for each in self.layout.beside]
        if self.layout.remarks:  # an n/a's note names what it lacks, which the notices gather
            remark = price.note.removeprefix(f"{self.layout.remarks}: ")
            cells.append(BLANK if price.value is None else Cell(remark))
        return cells

    def _single(self, price: NewPrice) -> list[Cell]:
        return [Cell(price_text(price.value), "strong"), change_cell(price, self.draft)]

    def _range(self, price: NewPrice) -> list[Cell]:
        if price.low is None and price.value is not None:  # a single value among ranges
            return [BLANK, BLANK, BLANK, *reversed(self._single(price))]
        return [
            change_cell(price, self.draft, "low"),
            Cell(price_text(price.low), "strong"),
            Cell(price_text(price.high), "strong"),
            change_cell(price, self.draft, "high"),
            Cell(price_text(price.value)),
        ]

    def _beside(self, price: NewPrice, suffix: str) -> Cell:
        others = self.draft.prices.get(price.series + suffix, ())
        found = (Cell(price_text(each.value)) for each in others if each.period == price.period)
        return next(found, BLANK)
