"""The price types, and the figures that a new series starts from."""

from decimal import Decimal
from functools import cache
from importlib.resources import files
from typing import Any

import msgspec
import yaml

from methodology.rules import Close, Frozen, Rules, Thresholds
from methodology.units import price_unit


class PriceType(Frozen, frozen=True):
    name: str
    rule: str
    rules: dict[str, Any]  # the fields of Rules that it fills in


class StartingValues(Frozen, frozen=True):
    thresholds: Thresholds
    large_move_percent: Decimal
    price_types: dict[str, PriceType]
    closes: dict[str, Close]
    incoterms: tuple[str, ...]
    areas: dict[str, str]  # what each covers


@cache
def starting_values() -> StartingValues:
    text = (files("catalogue") / "data" / "starting-values.yaml").read_text(encoding="utf-8")
    # The base loader leaves every figure as text, so none is ever a float.
    return msgspec.convert(yaml.load(text, yaml.BaseLoader), StartingValues, strict=False)


def new_rules(price_type: str, unit: str, **fields: Any) -> Rules:
    values = starting_values()
    start = values.price_types[price_type].rules | {"thresholds": values.thresholds}
    stated = msgspec.to_builtins(start | fields | {"unit": price_unit(unit)})
    return msgspec.convert(stated, Rules, strict=False)


def price_type_of(rules: Rules) -> PriceType:
    types = starting_values().price_types.values()
    own = [each for each in types if each.rules["method"] == rules.method]
    return next((each for each in own if ("weekly" in each.rules) == rules.weekly), own[0])
