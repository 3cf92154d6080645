"""A fuel's price for one month: as it turned out, or else as the forward market has it."""

from datetime import date
from decimal import Decimal

from methodology.contracts.monthly import Months, months_of
from methodology.contracts.terms import FitLimits, Indexation, currencies_of, in_currency, unit_in
from methodology.currency import period_rate
from methodology.formulas.sheet import Cell
from methodology.numbers import mean
from methodology.periods import add_months, month_label, parse_period, periods_on
from methodology.rules import PeriodRule
from methodology.units import convert_price, currencies_between, currency

_HOLDING = (PeriodRule("quarters", 0, 0), PeriodRule("seasons", 0, 0), PeriodRule("years", 0, 0))


def forward_labels(month: date) -> list[str]:
    """A far month may be quoted only as part of a longer period."""
    return [month_label(month), *(periods_on(rule, month)[0].label for rule in _HOLDING)]


class FuelPrices:
    """Each method notes on the cell what it read, and gives None where that was missing."""

    def __init__(self, cell: Cell, fuel: Indexation, limits: FitLimits) -> None:
        self.cell, self.sheet, self.fuel = cell, cell.sheet, fuel
        self.unit = self.sheet.series[fuel.series].unit
        self.market = fuel.forward or fuel.series
        self.this_month = self.sheet.date.replace(day=1)
        self.limits = limits
        if "" in self.sheet.prices.get(fuel.series, {}):  # so that a stale fuel warns the editor
            cell.used.append((fuel.series, ""))

    def price(self, month: date) -> Decimal | None:
        """In the contract's currency."""
        code, money = self.fuel.series, currency(self.cell.unit)
        awaited = self._is_awaited(month)
        value = self._expected(month) if awaited else self._settled(code, month)
        rates = self._rates(currencies_of(self.unit, money), month)
        if value is None or rates is None:
            return None
        converted = in_currency(value, self.unit, money, rates)
        if rates:
            self.cell.show(f"In {unit_in(self.unit, money)}", converted)
        return converted

    def _is_awaited(self, month: date) -> bool:
        """It has not ended, or its monthly figure is not out yet."""
        latest = max(self._months(self.fuel.series), default=date.max)
        is_late = self.sheet.series[self.fuel.series].monthly and month > latest
        return month >= self.this_month or is_late

    def _months(self, code: str) -> Months:
        """Those that have ended."""
        key = ("months", code, self.limits.longest_gap)
        if key not in self.sheet.shared:
            found = months_of(
                self.sheet.history.get(code, {}),
                monthly=self.sheet.series[code].monthly,
                longest_gap=self.limits.longest_gap,
            )
            self.sheet.shared[key] = {m: value for m, value in found.items() if m < self.this_month}
        months: Months = self.sheet.shared[key]
        return months

    def _settled(self, code: str, month: date, *, shown: bool = True) -> Decimal | None:
        value = self._months(code).get(month)
        if value is None:
            self.cell.missing.append(f"{code}:{month_label(month)}")
        elif shown:
            kind = "figure" if self.sheet.series[code].monthly else "mean"
            self.cell.show(f"{code}, the {kind} for {month_label(month)}", value)
        return value

    def _expected(self, month: date) -> Decimal | None:
        if self.fuel.proxy and month < self.this_month:
            value = self._settled(self.market, month)
        else:
            value = self._forward(month)
        value = self._in_fuel_unit(value, month)
        if not self.fuel.proxy:
            return value
        difference = self._mean_difference()
        return None if value is None or difference is None else value + difference

    def _forward(self, month: date) -> Decimal | None:
        readings = self.sheet.prices.get(self.market, {})
        labels = forward_labels(month)
        quoted = [label for label in labels if label in readings]
        label = quoted[0] if quoted else labels[0]
        # The nearest months have stopped trading, so their last price is never stale.
        if not quoted or month > add_months(self.this_month, 1):
            self.cell.used.append((self.market, label))
        if not quoted:
            self.cell.missing.append(f"{self.market}:{label}")
            return None
        self.cell.show(f"{self.market}:{label}, of {readings[label].date}", readings[label].value)
        return readings[label].value

    def _mean_difference(self) -> Decimal | None:
        """Over the fuel's latest months, all of which both must have."""
        last = max(self._months(self.fuel.series), default=add_months(self.this_month, -1))
        months = [add_months(last, -back) for back in reversed(range(self.limits.proxy_months))]
        differences = []
        for month in months:
            own = self._settled(self.fuel.series, month, shown=False)
            other = self._in_fuel_unit(self._settled(self.market, month, shown=False), month)
            if own is not None and other is not None:
                differences.append(own - other)
        if len(differences) < len(months):
            return None
        span = f"{month_label(months[0])} to {month_label(months[-1])}"
        self.cell.show(f"Plus {self.fuel.series} less {self.market}, {span}", mean(differences))
        return mean(differences)

    def _in_fuel_unit(self, value: Decimal | None, month: date) -> Decimal | None:
        unit = self.sheet.series[self.market].unit
        rates = self._rates(currencies_between(unit, self.unit), month)
        if value is None or rates is None:
            return None
        return convert_price(value, unit, self.unit, rates=rates)

    def _rates(self, currencies: tuple[str, ...], month: date) -> dict[str, Decimal] | None:
        found = {name: self._rate(name, month) for name in currencies}
        rates = {name: rate for name, rate in found.items() if rate is not None}
        return rates if len(rates) == len(found) else None

    def _rate(self, name: str, month: date) -> Decimal | None:
        code = self.sheet.exchange_rates.get(name, name)
        if month < self.this_month and code in self.sheet.series:
            return self._settled(code, month)
        self.cell.used.append((code, ""))
        if name not in self.sheet.curves:
            self.cell.missing.append(code)
            return None
        rate = period_rate(self.sheet.curves[name], parse_period(month_label(month)))
        self.cell.show(f"{code} for {month_label(month)}, on the currency curve", rate)
        return rate
