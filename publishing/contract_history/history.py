"""A contract price belongs to the period that it covers, whenever it was settled."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from django.db.models import Exists, OuterRef, QuerySet

from assessments.adjustments.steps import Steps, note_of
from catalogue.selectors import catalogue_on
from common.refusals import NotFound, Refusal
from market_data.models import Origin, Price
from market_data.prices import current
from methodology.contracts.terms import unit_in
from methodology.numbers import round_price, trim
from methodology.periods import Period, parse_period
from methodology.units import convert_price, currencies_between, places
from publishing.contract_history.rates import Fixings, Rates
from publishing.contract_history.selectors import find_contract_price, period_before
from publishing.entitlements import Reader
from publishing.models import Article, Edition


@dataclass(frozen=True)
class Row:
    date: date
    period: str
    value: Decimal | None
    low: Decimal | None
    high: Decimal | None
    change: Decimal | None  # against the previous period, less any non-market step
    rates: dict[str, Decimal]
    provisional: bool
    note: str
    imported: bool = False


class History:
    def __init__(
        self, code: str, today: date, *, currency: str | None = None, reader: Reader | None = None
    ) -> None:
        """Only what `reader` may see counts. Without one, everything published does."""
        catalogue = catalogue_on(today)
        if reader and code not in reader.series():
            raise NotFound(f"There is no series “{code}” among your subscriptions.")
        self.series = find_contract_price(catalogue, code)
        self.currencies = ["USD", *catalogue.exchange_rates]
        if currency and currency not in self.currencies:
            raise Refusal(f"The currencies are {', '.join(self.currencies)}.", field="currency")
        code, self.unit = self.series.code, unit_in(self.series.unit, currency)
        stored = current().filter(series=code)
        prices = list((stored.filter(reader.prices({code})) if reader else stored).order_by("date"))
        issues = (reader.editions() if reader else Edition.objects).filter(
            report__in=[each.code for each in catalogue.reports.values() if code in each.series],
            data_only=False,
        )
        imported = {each.date for each in prices if each.origin == Origin.IMPORTED}
        self._dates = sorted(imported.union(issues.values_list("date", flat=True)))
        self._settled = {each.period: each for each in prices if each.value is not None}
        self._fixings = Fixings(catalogue, currencies_between(self.series.unit, self.unit), today)
        self._steps = Steps()
        explained = _explained(code, issues)
        self._withheld = {each.period: each.date for each in prices if each.date in explained}

    def by_contract(self) -> list[Row]:
        return [self._row(each.start, each, self._dates_in(each)) for each in self._periods()]

    def by_week(self) -> list[Row]:
        return [
            self._row(day, period, [day])
            for period in self._periods()
            for day in self._dates_in(period)
        ]

    def _periods(self) -> list[Period]:
        """From the first settled to the last, of those that have had an issue."""
        latest = max(self._dates, default=date.min)
        begun = [p for p in map(parse_period, self._settled) if p.start <= latest]
        found = sorted(begun, key=lambda period: period.start)[-1:]
        first = min((period.start for period in begun), default=date.min)
        while found and found[0].start > first and (label := period_before(found[0].label)):
            found.insert(0, parse_period(label))
        return sorted({*found, *begun}, key=lambda period: period.start)

    def _dates_in(self, period: Period) -> list[date]:
        return [day for day in self._dates if period.holds(day)]

    def _row(self, day: date, period: Period, rate_days: list[date]) -> Row:
        price, rates = self._settled.get(period.label), self._fixings.over(rate_days)
        before = self._settled.get(period_before(period.label))
        figures = (price.value, price.low, price.high) if price else (None, None, None)
        value, low, high = (self._converted(each, rates) for each in figures)
        explained = self._withheld.get(period.label)
        reason = f"The issue of {explained} says why it has no change." if explained else ""
        notes = [*rates.remarks]
        if day <= min(self._dates_in(period), default=day):
            notes += [*self._step_notes(period, price), reason]
        return Row(
            date=day,
            period=period.label,
            value=value,
            low=low,
            high=high,
            change=self._change(price, before, rates) if price and before and not reason else None,
            rates={name: round_price(rate, 6) for name, rate in rates.dollars.items()},
            provisional=rates.provisional,
            note=" ".join(filter(None, notes if price else ["Not settled."])),
            imported=price is not None and price.origin == Origin.IMPORTED,
        )

    def _step_notes(self, period: Period, price: Price | None) -> list[str]:
        """At the first period whose figure includes the step."""
        earlier = (p.date for label, p in self._settled.items() if label < period.label)
        since = max(earlier, default=date.min)
        steps = self._steps.between(self.series.code, since, price.date) if price else []
        return [note_of(step) for step in steps]

    def _change(self, price: Price, before: Price, rates: Rates) -> Decimal | None:
        """The contract's own move, at this row's rate."""
        if price.value is None or before.value is None:
            return None
        step = self._steps.amount(price.series, before.date, price.date)
        return self._converted(price.value - before.value - step, rates)

    def _converted(self, value: Decimal | None, rates: Rates) -> Decimal | None:
        if value is None or self.unit == self.series.unit:
            return value
        if not rates.complete:
            return None
        exact = convert_price(value, self.series.unit, self.unit, rates=rates.dollars)
        return round_price(trim(exact), places(self.unit))


def _explained(code: str, issues: QuerySet[Edition]) -> set[date]:
    """The dates of the issues in which an editor showed its change as n/a."""
    published = issues.filter(report=OuterRef("report"), date=OuterRef("date"))
    articles = Article.objects.filter(Exists(published), dropped=False)
    return {day for day, codes in articles.values_list("date", "without_change") if code in codes}
