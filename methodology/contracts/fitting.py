"""Fits a contract's base and weights to a monthly history, by least squares."""

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal

from methodology.contracts.monthly import Months
from methodology.contracts.structures import months_averaged
from methodology.contracts.terms import FitLimits, Indexation, Terms
from methodology.errors import MethodologyError
from methodology.numbers import mean, precisely, round_price
from methodology.periods import month_label
from methodology.rules import Frozen
from methodology.workings import counted

PLACES = 6


class Sample(Frozen, frozen=True):
    month: date
    price: Decimal
    averages: tuple[Decimal, ...]  # one for each fuel


class Fit(Frozen, frozen=True, kw_only=True):
    terms: Terms
    samples: tuple[Sample, ...]
    left_out: dict[date, str]  # each month that was not used, and the first price that it lacks
    entangled: tuple[str, ...] = ()  # fuels whose weights are only loosely told apart

    def r_squared(self, terms: Terms | None = None) -> Decimal:
        """Of the fitted terms, or of others over the same months."""
        terms, middle = terms or self.terms, mean(each.price for each in self.samples)
        with precisely():
            left = sum((each.price - terms.price(each.averages)) ** 2 for each in self.samples)
            total = sum((each.price - middle) ** 2 for each in self.samples)
            return round_price(1 - Decimal(left) / total, PLACES)


def fit(
    history: Months, fuels: Sequence[Indexation], prices: Mapping[str, Months], limits: FitLimits
) -> Fit:
    _require_distinct(fuels)
    samples, left_out = samples_of(history, fuels, prices)
    _require_enough(samples, left_out, max(limits.fewest_months, _needed(fuels, limits)))
    _require_movement(samples, fuels)
    base, weights, inflation = _solve(samples, fuels)
    if tied := [code for code, factor in inflation.items() if factor > limits.inflation_refused]:
        names = " and ".join(tied if len(tied) > 1 else inflation)
        raise MethodologyError(
            f"{names} move together too closely to separate (they are collinear), so there is "
            "no formula. Leave one out, or fit a longer history."
        )
    return Fit(
        terms=Terms(base=base, fuels=tuple(fuels), weights=weights),
        samples=tuple(samples),
        left_out=left_out,
        entangled=tuple(code for code, each in inflation.items() if each > limits.inflation_warned),
    )


def samples_of(
    history: Months, fuels: Sequence[Indexation], prices: Mapping[str, Months]
) -> tuple[list[Sample], dict[date, str]]:
    samples, left_out = [], {}
    for month, price in sorted(history.items()):
        wanted = [(fuel.series, months_averaged(fuel.structure, month)) for fuel in fuels]
        absent = ((code, m) for code, months in wanted for m in months if m not in prices[code])
        if first := next(absent, None):
            left_out[month] = f"{first[0]} for {month_label(first[1])}"
        else:
            averages = (mean(prices[code][each] for each in months) for code, months in wanted)
            samples.append(Sample(month, price, tuple(averages)))
    return samples, left_out


def _needed(fuels: Sequence[Indexation], limits: FitLimits) -> int:
    return limits.months_a_term * (len(fuels) + 1)


def _require_distinct(fuels: Sequence[Indexation]) -> None:
    codes = [fuel.series for fuel in fuels]
    if not codes:
        raise MethodologyError("Name at least one fuel.")
    for fuel in fuels:
        if codes.count(fuel.series) > 1:
            raise MethodologyError(
                f"{fuel.series} is named twice, and moves together with itself too closely to "
                "separate. Give each fuel one structure."
            )
        if fuel.efficiency <= 0:
            raise MethodologyError(f"The efficiency of {fuel.series} must be more than 0.")


def _require_enough(samples: list[Sample], left_out: dict[date, str], needed: int) -> None:
    if len(samples) >= needed:
        return
    cure = "Give a longer history."
    if left_out:
        cure = (
            f"{counted(len(left_out), 'month')} of the history had no complete fuel average: "
            f"the first lacks {left_out[min(left_out)]}. Import those prices."
        )
    raise MethodologyError(f"Too few months to fit: {len(samples)}, and it takes {needed}. {cure}")


def _require_movement(samples: list[Sample], fuels: Sequence[Indexation]) -> None:
    if len({each.price for each in samples}) == 1:
        raise MethodologyError("The history never moves, so no fuel explains it. Check its column.")
    for index, fuel in enumerate(fuels):
        if len({float(each.averages[index]) for each in samples}) == 1:
            raise MethodologyError(
                f"{fuel.series} never moves in these months, so it cannot be separated from the "
                "base. Leave it out."
            )


def _solve(
    samples: list[Sample], fuels: Sequence[Indexation]
) -> tuple[Decimal, tuple[Decimal, ...], dict[str, float]]:
    """The base, the weights, and each fuel's variance inflation factor."""
    import numpy as np

    prices = np.array([float(each.price) for each in samples])
    columns = np.array([[float(average) for average in each.averages] for each in samples])
    columns *= [float(fuel.efficiency) for fuel in fuels]
    # Centred and scaled, so that neither the solution nor the test depends on a fuel's unit.
    centred = columns - columns.mean(axis=0)
    lengths = np.linalg.norm(centred, axis=0)
    scaled = centred / lengths
    weights = np.linalg.lstsq(scaled, prices - prices.mean(), rcond=None)[0] / lengths
    _, singular, directions = np.linalg.svd(scaled, full_matrices=False)
    inflation = ((directions.T / np.maximum(singular, 1e-9)) ** 2).sum(axis=1)
    return (
        _rounded(prices.mean() - weights @ columns.mean(axis=0)),
        tuple(map(_rounded, weights)),
        {fuel.series: float(factor) for fuel, factor in zip(fuels, inflation, strict=True)},
    )


def _rounded(number: float) -> Decimal:
    return round_price(Decimal(repr(float(number))), PLACES)
