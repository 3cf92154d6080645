"""Holds frozen inputs to the stored prices that they claim to be."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from datetime import date, datetime
from decimal import Decimal
from typing import NamedTuple

from market_data.models import Price
from methodology.graph import Snapshot
from methodology.inputs import CurvePoints, Inputs, Reading
from methodology.versions import as_text


class Claim(NamedTuple):
    series: str
    date: date
    period: str
    value: Decimal
    may_be_unstored: bool = False  # a formula's earlier value is worked out if it never went out


def claims_of_snapshot(snapshot: Snapshot) -> Iterator[Claim]:
    for code, readings in (*snapshot.prices.items(), *snapshot.shown.items()):
        yield from _readings(code, readings)
    for code, periods in snapshot.history.items():
        for period, earlier in periods.items():
            calculated = code in snapshot.formulas
            yield from (Claim(code, each.date, period, each.value, calculated) for each in earlier)
    for curves in (snapshot.curves, *snapshot.earlier_curves.values()):
        yield from _curves(curves, snapshot.exchange_rates)


def claims_of_inputs(inputs: Inputs, rates: Mapping[str, str]) -> Iterator[Claim]:
    """Not other markets' values of the same date, which may have been read before publication."""
    yield from _readings(inputs.series, inputs.previous)
    yield from _readings(inputs.series, inputs.last)
    for related in (inputs.related, inputs.related_previous):
        earlier = {period: each for period, each in related.items() if each.date < inputs.date}
        yield from _readings(inputs.rules.related or "", earlier)
    for basis, reading in inputs.bases.items():
        code, _, period = basis.partition(":")
        yield Claim(code, reading.date, period, reading.value)
    if inputs.freight and inputs.rules.related_freight:
        yield from _readings(inputs.rules.related_freight, {"": inputs.freight})
    yield from _curves(inputs.curves, rates)
    yield from _curves(inputs.previous_curves, rates)


def _readings(code: str, readings: Mapping[str, Reading]) -> Iterator[Claim]:
    return (
        Claim(code, each.date, period, each.value - (each.moved_by or 0))
        for period, each in readings.items()
    )


def _curves(curves: Mapping[str, CurvePoints], rates: Mapping[str, str]) -> Iterator[Claim]:
    for name, curve in curves.items():
        for point, rate in curve.rates.items():
            yield Claim(rates.get(name, name), curve.date, point, rate)


def unfounded(claims: Iterable[Claim], known_by: datetime) -> Iterator[tuple[Claim, str]]:
    """Each that matches no revision stored by then, and what the store does hold.

    An earlier revision will do: a correction keeps the reference prices of its own day.
    """
    dates: dict[str, set[date]] = defaultdict(set)
    wanted = set(claims)
    for claim in wanted:
        dates[claim.series].add(claim.date)
    alike: dict[frozenset[date], list[str]] = defaultdict(list)
    for code, days in dates.items():
        alike[frozenset(days)].append(code)
    stored = defaultdict(list)
    for same_days, codes in alike.items():
        prices = Price.objects.filter(
            series__in=codes, date__in=same_days, published_at__lte=known_by
        )
        for code, on, period, value in prices.values_list("series", "date", "period", "value"):
            stored[code, on, period].append(value)
    for claim in sorted(wanted):
        values = stored[claim.series, claim.date, claim.period]
        if claim.value not in values and (values or not claim.may_be_unstored):
            yield claim, " or ".join(as_text(each) or "n/a" for each in values) or "nothing"
