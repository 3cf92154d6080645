"""What every kind of table is made from."""

from collections.abc import Iterable, Sequence
from datetime import date
from typing import get_args

from catalogue.definitions import Assessed, Calculated, Series
from catalogue.layouts import Layout, Selection
from catalogue.layouts.base import PeriodKinds
from common.wording import amount, day_name
from market_data.services.store import NewPrice
from methodology.errors import MethodologyError
from methodology.periods import parse_period
from publishing.document import Cell, Column, Group, Table, Why
from publishing.draft import Draft

CALCULATED = "calc"  # a lone c, after a price, would read as cents
JUDGEMENT = "†"
WEEKLY = "+"
STALE = "stale"
LETTERS_IN_HALF_A_PAGE = 56
LETTERS_BEFORE_WRAPPING = 18
BLANK = Cell("")
MISSING = Cell("n/a", "quiet")
KINDS_IN_ORDER = get_args(PeriodKinds)


def table_of(
    layout: Layout,
    columns: Sequence[Column],
    rows: Iterable[Sequence[Cell]],
    *,
    groups: Sequence[Group] = (),
    unit: str = "",
    note: str = "",
    empty: str = "None.",
) -> Table:
    body = tuple(map(tuple, rows))
    letters = sum(_letters(column, [row[n] for row in body]) for n, column in enumerate(columns))
    return Table(
        title=layout.title,
        unit=unit,
        note=" ".join(f"{layout.note} {note}".split()),
        groups=tuple(groups),
        columns=tuple(columns),
        rows=body,
        empty=empty,
        wide=bool(body) and letters > LETTERS_IN_HALF_A_PAGE,
    )


def _letters(column: Column, cells: list[Cell]) -> int:
    texts = [*column.heading.split(), *(cell.text + cell.aside for cell in cells)]
    longest = max(map(len, texts), default=0)
    return 1 + (longest if column.numeric else min(longest, LETTERS_BEFORE_WRAPPING))


def text_columns(*headings: str) -> list[Column]:
    return [Column(heading, numeric=False) for heading in headings]


def period_kind(label: str) -> str:
    """As a layout names it. Spot, day-ahead and the like have none."""
    try:
        kind = parse_period(label).kind
    except MethodologyError:
        return ""
    return kind if kind == "window" else f"{kind}s"


def chosen(prices: Sequence[NewPrice], layout: Selection) -> list[NewPrice]:
    def of_kind(kind: str | None) -> list[NewPrice]:
        return [each for each in prices if not kind or period_kind(each.period) == kind]

    if layout.select:
        kinds = (kind for kind in KINDS_IN_ORDER if kind in layout.select)
        return [each for kind in kinds for each in of_kind(kind)[: layout.select[kind]]]
    return of_kind(layout.periods)[: layout.first]


def front_period(labels: Sequence[str]) -> str:
    """The front month, or the first period of a series that has no months."""
    return next((label for label in labels if period_kind(label) == "months"), labels[0])


def prices_of(code: str, draft: Draft) -> list[NewPrice]:
    """This issue's, or the latest of a series that it only shows."""
    return draft.prices.get(code) or draft.shown.get(code, [])


def front_price(code: str, draft: Draft) -> NewPrice | None:
    prices = {price.period: price for price in prices_of(code, draft)}
    return prices[front_period(list(prices))] if prices else None


def as_of_note(prices: Iterable[NewPrice], draft: Draft) -> str:
    """Dates whatever is older than the issue."""
    dates = {price.series: price.date for price in prices}
    older = {code: day for code, day in dates.items() if day != draft.date}
    if older and len(set(dates.values())) == 1:
        return f"As of {day_name(max(older.values()))}."
    names: dict[date, list[str]] = {}
    for code, day in older.items():
        names.setdefault(day, []).append(draft.catalogue.series[code].label)
    return " ".join(f"As of {day_name(day)}: {', '.join(names[day])}." for day in sorted(names))


def price_cell(price: NewPrice, side: str = "value", style: str = "strong") -> Cell:
    figure = getattr(price, side)
    why = None if figure is None else Why(price.series, price.date, price.period)
    return Cell(amount(figure), style, why=why)


def key_of(price: NewPrice, draft: Draft) -> str:
    if isinstance(draft.catalogue.series[price.series], Calculated):
        return CALCULATED
    return price.key + JUDGEMENT * (price.judgement and price.value is not None)


def period_order(label: str) -> tuple[int, str]:
    """The shorter kinds first, each by date."""
    kind = period_kind(label)
    return (KINDS_IN_ORDER.index(kind) if kind else -1), label


def marked_name(series: Series) -> str:
    mark = series.rules.mark if isinstance(series, Assessed) else ""
    return f"{series.label} {mark}".strip()
