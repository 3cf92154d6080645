from decimal import Decimal

from catalogue.definitions import Assessed
from catalogue.layouts import PriceTable
from common.templatetags.desk import price as price_text
from common.wording import change, counterpart, period_name
from market_data.services.store import NewPrice
from methodology.periods import parse_period
from publishing.document import Cell, Column, Group, Table
from publishing.draft import Draft

PERIOD_KINDS = {"half-months": "half-month", "months": "month", "window": "window"}
MOST_PERIODS_IN_HALF_A_PAGE = 2


def price_table(layout: PriceTable, draft: Draft) -> Table:
    series = [draft.catalogue.series[code] for code in layout.series if code in draft.prices]
    prices = {each.code: _shown(layout, draft.prices[each.code]) for each in series}
    periods = list(dict.fromkeys(label for each in prices.values() for label in each))
    keyed = any(isinstance(each, Assessed) for each in series)
    columns = [Column("Price"), Column("Change"), *([Column("Key")] if keyed else [])]
    rows = []
    for each in series:
        cells = [Cell(each.label)]
        for label in periods:
            price = prices[each.code].get(label)
            cells += _cells(price, draft)[: len(columns)] if price else [Cell("")] * len(columns)
        rows.append(tuple(cells))
    return Table(
        title=layout.title,
        unit=", ".join(dict.fromkeys(each.unit for each in series)),
        note=layout.note,
        groups=(Group("", 1), *(Group(period_name(label), len(columns)) for label in periods)),
        columns=(Column("", numeric=False), *columns * len(periods)),
        rows=tuple(rows),
        wide=len(periods) > MOST_PERIODS_IN_HALF_A_PAGE,
    )


def _shown(layout: PriceTable, prices: list[NewPrice]) -> dict[str, NewPrice]:
    return {
        price.period: price
        for price in prices
        if not layout.periods or parse_period(price.period).kind == PERIOD_KINDS[layout.periods]
    }


def _cells(price: NewPrice, draft: Draft) -> list[Cell]:
    calculated = not isinstance(draft.catalogue.series[price.series], Assessed)
    key = "c" if calculated else price.key + "*" * (price.judgement and price.value is not None)
    return [Cell(price_text(price.value), "strong"), change_cell(price, draft), Cell(key, "key")]


def change_cell(price: NewPrice, draft: Draft) -> Cell:
    moved = change(price.value, _previous_value(price, draft))
    return Cell(moved.text, moved.direction or "quiet")


def _previous_value(price: NewPrice, draft: Draft) -> Decimal | None:
    previous = draft.previous.get(price.series, {})
    earlier = previous.get(counterpart(price.period, previous))
    return earlier.value if earlier else None
