"""Leaves a non-market step out of an issue's changes, and announces it."""

from collections.abc import Iterator, Mapping
from copy import copy
from datetime import date
from decimal import Decimal

from msgspec.structs import replace

from assessments.adjustments.steps import moved
from common.wording import counterpart, day_name
from market_data.models import Price
from market_data.prices import BySeries
from methodology.graph import calculate
from publishing.draft import Draft

Amounts = dict[str, dict[str, Decimal]]  # by series, then period


def comparable(earlier: BySeries, draft: Draft) -> BySeries:
    """Copies of earlier prices, moved by each step between their date and the printed price's."""
    if not draft.day.references.steps.all:
        return earlier
    dates = {price.date for prices in earlier.values() for price in prices.values()}
    knock_ons = {day: _knock_ons(day, draft) for day in dates}
    return {
        code: {label: _moved(each, knock_ons[each.date], draft) for label, each in prices.items()}
        for code, prices in earlier.items()
    }


def announcements(draft: Draft) -> Iterator[str]:
    for code in dict.fromkeys(step.series for step in draft.day.references.steps.all):
        if code not in draft.prices and code not in draft.shown:
            continue
        earlier = (each.date for each in draft.previous.get(code, {}).values())
        since = max(earlier, default=draft.previous_date or date.min)
        for step in draft.day.references.steps.between(code, since, _printed_date(code, draft)):
            yield (
                f"{draft.catalogue.series[code].name} takes a non-market adjustment of {step.size} "
                f"from {day_name(step.step_date or draft.date)}. Changes leave it out."
            )


def _printed_date(code: str, draft: Draft) -> date:
    return next((price.date for price in draft.shown.get(code, ())), draft.date)


def _knock_ons(since: date, draft: Draft) -> Amounts:
    """How much of each calculated price is owed to steps in its inputs."""
    inputs = draft.inputs
    amounts = {
        code: draft.day.references.steps.amount(code, since, inputs.date) for code in inputs.prices
    }
    if not any(amounts.values()):
        return {}
    prices = {
        code: {label: moved(each, -amounts[code]) for label, each in readings.items()}
        for code, readings in inputs.prices.items()
    }
    return {
        code: {
            stepped.period: stepped.value - plain.value
            for stepped, plain in zip(draft.results[code], without, strict=True)
            if stepped.value is not None and plain.value is not None
        }
        for code, without in calculate(replace(inputs, prices=prices)).items()
    }


def _moved(price: Price, knock_ons: Mapping[str, Mapping[str, Decimal]], draft: Draft) -> Price:
    owed = knock_ons.get(price.series, {})
    amount = owed.get(counterpart(price.period, owed), Decimal(0))
    amount += draft.day.references.steps.amount(
        price.series, price.date, _printed_date(price.series, draft)
    )
    if not amount:
        return price
    price = copy(price)
    for side in ("value", "low", "high"):
        if (figure := getattr(price, side)) is not None:
            setattr(price, side, figure + amount)
    return price
