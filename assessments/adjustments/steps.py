"""Brings an earlier price to the level of a later date, across any announced step."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from functools import cached_property

from msgspec.structs import replace

from assessments.adjustments.models import Adjustment
from methodology.inputs import Inputs, Reading


class Steps:
    @cached_property
    def all(self) -> list[Adjustment]:
        announced = Adjustment.objects.filter(state=Adjustment.State.ANNOUNCED)
        return list(announced.order_by("step_date"))

    def between(self, code: str, after: date, on: date) -> list[Adjustment]:
        own = (each for each in self.all if each.series == code)
        return [each for each in own if each.step_date and after < each.step_date <= on]

    def amount(self, code: str, after: date, on: date) -> Decimal:
        return sum((each.amount for each in self.between(code, after, on)), Decimal(0))

    def levelled(self, code: str, readings: Mapping[str, Reading], on: date) -> dict[str, Reading]:
        """So that the new level is no `jump`, and fallbacks start from it."""
        return {
            period: moved(each, self.amount(code, each.date, on))
            for period, each in readings.items()
        }


def moved(reading: Reading, amount: Decimal) -> Reading:
    if not amount:
        return reading
    low, high = (None if end is None else end + amount for end in (reading.low, reading.high))
    return replace(reading, value=reading.value + amount, low=low, high=high, moved_by=amount)


def note_of(step: Adjustment) -> str:
    return f"Non-market adjustment of {step.size} on {step.step_date}, left out of the change."


def step_note(inputs: Inputs) -> str:
    """For the first prices at a new level."""
    amount = next((each.moved_by for each in inputs.previous.values() if each.moved_by), None)
    if amount is None:
        return ""
    return f"Includes a non-market adjustment of {amount:+f} {inputs.rules.unit}."
