from collections.abc import Iterator, Mapping
from math import ceil

from msgspec.structs import replace

from catalogue.definitions import Assessed, Calculated, Reference, Series
from catalogue.layouts import PriceTable
from common.wording import period_name
from market_data.services.store import NewPrice
from publishing.document import Cell, Column, Group, Table
from publishing.draft import Draft
from publishing.layout.cells import (
    BLANK,
    CALCULATED,
    as_of_note,
    chosen,
    key_of,
    marked_name,
    period_order,
    price_cell,
    prices_of,
    table_of,
    text_columns,
)
from publishing.layout.changes import RANGE, Changes
from publishing.layout.credits import credit_to

MOST_COLUMNS_OF_FIGURES = 15
SINGLE = ("Price", "Change")


def price_tables(layout: PriceTable, draft: Draft) -> Iterator[Table]:
    """One table, or several where its columns would not fit across a page."""
    sheet = _Sheet(layout, draft)
    periods = {label: period_name(label) for label in sheet.periods}
    if not periods:  # none of its markets is assessed for this issue
        return
    if layout.arrange == "list":
        yield sheet.as_list()
    elif layout.arrange == "down":
        yield from sheet.in_groups(periods, sheet.names)
    else:
        yield from sheet.in_groups(sheet.names, periods)


def _method_notes(series: Series) -> Iterator[str]:
    """What a price's type obliges a report to state."""
    if isinstance(series, Assessed):
        for words in filter(None, (series.rules.origin, series.rules.weighting)):
            yield f"{series.label}: {words.strip().removesuffix('.')}."


class _Sheet:
    def __init__(self, layout: PriceTable, draft: Draft) -> None:
        self.layout, self.draft = layout, draft
        self.prices = {
            (code, price.period): price
            for code in layout.series
            for price in chosen(prices_of(code, draft), layout)
        }
        self.changes = Changes(layout.series, draft)
        self.periods = sorted({period for _, period in self.prices}, key=period_order)
        series = [draft.catalogue.series[code] for code, _ in self.prices]
        units = {each.unit for each in series}
        notes = (note for each in series for note in _method_notes(each))
        dated, credit = as_of_note(self.prices.values(), draft), self._credit()
        self.note = " ".join(filter(None, (dated, *dict.fromkeys(notes), credit)))
        headings = dict(zip(layout.series, layout.headings, strict=False))
        self.names = {
            each.code: headings.get(each.code, marked_name(each))
            + (f", {each.unit}" if len(units) > 1 else "")
            for each in series
        }
        # With no key to say so, the caption does.
        unkeyed = "key" not in layout.show and all(isinstance(s, Calculated) for s in series)
        self.unit = " · ".join([*(units if len(units) == 1 else ()), *["calculated"] * unkeyed])
        self.hidden = {"Change", "Key"} - {each.capitalize() for each in layout.show}
        self.ranges = any(price.low is not None for price in self.prices.values()) or any(
            isinstance(each, Assessed) and each.rules.has_range for each in series
        )
        self.figures = (*(RANGE if self.ranges else SINGLE), "Key")

    def _credit(self) -> str:
        """A reference price's note names whoever provided it."""
        priced = ((self.draft.catalogue.series[each.series], each) for each in self.prices.values())
        return credit_to(
            price.note or series.provider
            for series, price in priced
            if isinstance(series, Reference)
        )

    def as_list(self) -> Table:
        rows = (
            [Cell(self.names[code]), Cell(period_name(period)), *self._cells(price)]
            for (code, period), price in self.prices.items()
        )
        columns = [*text_columns("", "Period"), *self._columns()]
        return table_of(self.layout, columns, rows, unit=self.unit, note=self.note)

    def in_groups(self, rows: Mapping[str, str], groups: Mapping[str, str]) -> Iterator[Table]:
        """Each maps a code or a period to its heading."""
        columns, keys = self._columns(), list(groups)
        parts = ceil(len(keys) / max(1, MOST_COLUMNS_OF_FIGURES // len(columns)))
        for part in range(parts):
            shown = keys[ceil(part * len(keys) / parts) : ceil((part + 1) * len(keys) / parts)]
            above = [Group("", 1), *(Group(groups[key], len(columns)) for key in shown)]
            below = columns * len(shown)
            if len(columns) == 1:
                above, below = [], [Column(groups[key]) for key in shown]
            body = (self._row(key, name, shown) for key, name in rows.items())
            headings = [*text_columns(""), *below]
            table = table_of(
                self.layout, headings, body, groups=above, unit=self.unit, note=self.note
            )
            yield replace(table, title=f"{table.title}, continued") if part else table

    def _row(self, key: str, name: str, groups: list[str]) -> list[Cell]:
        cells = [Cell(name)]
        for group in groups:
            price = self.prices.get((group, key) if self.layout.arrange == "down" else (key, group))
            cells += self._cells(price) if price else [BLANK] * len(self._columns())
        return cells

    def _columns(self) -> list[Column]:
        shown = (each for each in self.figures if each not in self.hidden)
        beside = (f"{each.heading} ({CALCULATED})" for each in self.layout.beside)
        remarks = text_columns(self.layout.remarks) if self.layout.remarks else []
        return [*map(Column, (*shown, *beside)), *remarks]

    def _cells(self, price: NewPrice) -> list[Cell]:
        cells = self._range(price) if self.ranges else self._single(price)
        cells.append(Cell(key_of(price, self.draft), "key"))
        headed = zip(self.figures, cells, strict=True)
        cells = [cell for heading, cell in headed if heading not in self.hidden]
        cells += [self._beside(price, each.suffix) for each in self.layout.beside]
        if self.layout.remarks:  # an n/a's note names what it lacks, which the notices gather
            remark = price.note.removeprefix(f"{self.layout.remarks}: ")
            cells.append(BLANK if price.value is None else Cell(remark))
        return cells

    def _single(self, price: NewPrice) -> list[Cell]:
        return [price_cell(price), self.changes.cell(price)]

    def _range(self, price: NewPrice) -> list[Cell]:
        if price.low is None and price.value is not None:  # a single value among ranges
            return [BLANK, BLANK, BLANK, *reversed(self._single(price))]
        return self.changes.of_range(price)

    def _beside(self, price: NewPrice, suffix: str) -> Cell:
        others = prices_of(price.series + suffix, self.draft)
        found = (price_cell(each, style="") for each in others if each.period == price.period)
        return next(found, BLANK)
