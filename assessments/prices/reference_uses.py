"""The reference prices that an issue reads, and what depends on each."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from assessments.market import Market
from catalogue.book import Catalogue
from catalogue.definitions import Reference
from market_data.staleness import is_stale
from methodology.calendars import Calendar
from methodology.currency import POINTS
from methodology.formulas.history import PriceKey, split_key
from methodology.graph import Dependants, Results, Snapshot
from methodology.inputs import CurvePoints, Reading
from methodology.periods import assessed_periods
from methodology.units import currencies_between


@dataclass(frozen=True)
class ReferenceUse:
    series: Reference
    period: str  # "" for a series without periods, and for a currency curve
    value: Decimal | None  # a currency curve's is its nearest point
    date: date | None
    stale: bool
    blanks: tuple[str, ...]  # the calculated series that are n/a without it
    fallbacks: tuple[str, ...]  # the assessed series whose S fallback reads it

    @property
    def missing(self) -> bool:
        return self.date is None


def reference_uses(
    catalogue: Catalogue,
    snapshot: Snapshot,
    results: Results,
    markets: Collection[Market],
    calendar: Calendar,
) -> list[ReferenceUse]:
    """A price has two lines if a market that closed earlier reads an earlier value of it."""
    blanks: dict[tuple[PriceKey, Reading | None], set[str]] = defaultdict(set)
    fallbacks: dict[tuple[PriceKey, Reading | None], set[str]] = defaultdict(set)
    dependants, finals = Dependants(results), set()
    for key in dependants.readers:
        if isinstance(series := catalogue.series.get(key[0]), Reference):
            read = split_key(key)[:2], _in_snapshot(series, key, snapshot)
            blanks[read] |= {code for code, _ in dependants.of(key)}
            if _is_final(series, key, catalogue):
                finals.add(read)
            for market in markets:
                if market.series.netback and blanks[read] & set(market.series.netback.of):
                    fallbacks[read].add(market.code)
    for market in markets:
        for read in _read_by(market, catalogue):
            fallbacks[read].add(market.code)
    uses = []
    for read in blanks.keys() | fallbacks.keys():
        (code, period), reading = read
        series = catalogue.find_reference(code)
        ages = None if read in finals else reading
        uses.append(
            ReferenceUse(
                series=series,
                period=period,
                value=reading.value if reading else None,
                date=reading.date if reading else None,
                stale=bool(ages and is_stale(series, ages.date, snapshot.date, calendar)),
                blanks=tuple(sorted(blanks[read])),
                fallbacks=tuple(sorted(fallbacks[read])),
            )
        )
    return sorted(uses, key=lambda use: (use.series.code, use.period, use.date or date.min))


def _in_snapshot(series: Reference, key: PriceKey, snapshot: Snapshot) -> Reading | None:
    if not series.currency:
        return snapshot.reading(key)
    day = split_key(key)[2]
    curves = snapshot.earlier_curves.get(day, {}) if day else snapshot.curves
    return _nearest_point(series, curves.get(series.currency))


def _is_final(series: Reference, key: PriceKey, catalogue: Catalogue) -> bool:
    """Whether it is history, which is never stale: a final settlement, or a day in a mean."""
    _, month, day = split_key(key)
    if day is None or not series.futures:
        return day is not None and not month and not series.currency
    calendar = catalogue.calendars[series.futures.calendar]
    live = month > series.futures.front_months(day, calendar)[0]
    return not live and day == series.futures.last_trading_day(month, calendar)


def _nearest_point(series: Reference, curve: CurvePoints | None) -> Reading | None:
    if curve is None:
        return None
    rate = next((curve.rates[point] for point in POINTS if point in curve.rates), None)
    return None if rate is None else Reading(rate, series.unit, curve.date)


def _read_by(market: Market, catalogue: Catalogue) -> Iterator[tuple[PriceKey, Reading | None]]:
    """Its related market and freight, and the bases of its rows, with their exchange rates."""
    inputs = market.inputs
    read: dict[PriceKey, Reading | None] = {}
    for period in assessed_periods(inputs.rules, market.date) if inputs.rules.related else ():
        month = f"{period.middle:%Y-%m}"
        label = next((each for each in (period.label, month, "") if each in inputs.related), month)
        read[inputs.rules.related or "", label] = inputs.related.get(label)
    for row in inputs.rows:
        if row.basis and (row.kind == "spread" or inputs.rules.premium_to):
            basis = inputs.basis_of(row)
            code, _, label = basis.partition(":")
            read[code, label] = inputs.bases.get(basis)
    if inputs.rules.related_freight:
        read[inputs.rules.related_freight, ""] = inputs.freight
    for key, reading in read.items():
        if isinstance(series := catalogue.series.get(key[0]), Reference):
            yield key, reading
            for name in currencies_between(series.unit, market.series.unit):
                if name in catalogue.exchange_rates:
                    rate = catalogue.find_reference(catalogue.exchange_rates[name])
                    yield (rate.code, ""), _nearest_point(rate, inputs.curves.get(name))
