"""How far each price has moved, leaving out any non-market adjustment."""

from collections.abc import Collection
from datetime import timedelta
from functools import cached_property

from catalogue.definitions import Assessed
from common.wording import change, counterpart
from market_data.models import Price
from market_data.prices import LOOK_BACK, BySeries
from market_data.services.store import NewPrice
from methodology.periods import parse_period
from publishing.adjustments.steps import comparable
from publishing.document import Cell
from publishing.draft import Draft
from publishing.layout.cells import price_cell, prices_of
from publishing.services.commentary import CONTRACT_METHODS

RANGE = ("Change", "Low", "High", "Change", "Value")


class Changes:
    """Against `earlier`: the previous issue, unless given.

    A contract price is set against the month or quarter before its own.
    """

    def __init__(self, codes: Collection[str], draft: Draft, earlier: BySeries | None = None):
        self.draft = draft
        earlier = draft.previous if earlier is None else earlier
        self.earlier = comparable({code: earlier.get(code, {}) for code in codes}, draft)
        self.contracts = [code for code in codes if self._is_contract(code)]
        self.withheld = {code for article in draft.articles for code in article.without_change}

    def cell(self, price: NewPrice, side: str = "value") -> Cell:
        """`side` is "low" or "high" for an end of a range."""
        moved = change(getattr(price, side), getattr(self._before(price), side, None))
        return Cell(moved.text, moved.direction or "quiet")

    def of_range(self, price: NewPrice) -> list[Cell]:
        """The cells under `RANGE`: each end's change stands on its own side."""
        return [
            self.cell(price, "low"),
            price_cell(price, "low"),
            price_cell(price, "high"),
            self.cell(price, "high"),
            price_cell(price, style=""),
        ]

    def _before(self, price: NewPrice) -> Price | NewPrice | None:
        if price.series in self.withheld:
            return None
        if price.series not in self.contracts:
            earlier = self.earlier[price.series]
            return earlier.get(counterpart(price.period, earlier))
        period = parse_period(price.period)
        settled: list[Price | NewPrice] = [*prices_of(price.series, self.draft)]
        settled += self._settled[price.series].values()
        for each in settled:
            other = parse_period(each.period)
            adjoins = other.kind == period.kind and other.end + timedelta(1) == period.start
            if adjoins and each.value is not None:
                return each
        return None

    @cached_property
    def _settled(self) -> BySeries:
        """Each period's latest figure, since a revised settlement holds for the whole of it."""
        found: BySeries = {code: {} for code in self.contracts}
        earlier = self.draft.earlier_prices(self.contracts, self.draft.date - LOOK_BACK)
        for price in sorted(earlier, key=lambda price: price.date):
            if price.value is not None:
                found[price.series][price.period] = price
        return comparable(found, self.draft)

    def _is_contract(self, code: str) -> bool:
        series = self.draft.catalogue.series[code]
        return isinstance(series, Assessed) and series.rules.method in CONTRACT_METHODS
