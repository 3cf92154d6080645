"""A series' sizes, in the unit in which a volume was reported."""

from decimal import Decimal

from methodology.inputs import Row
from methodology.rules import Rules
from methodology.units import convert_volume, volume_convertible


def unit_of(row: Row, rules: Rules) -> str | None:
    return row.volume_unit or (rules.sizes[0].unit if rules.sizes else None)


def fits(row: Row, rules: Rules) -> bool:
    unit = unit_of(row, rules)
    if row.volume is None or unit is None or not rules.sizes:
        return True
    if not any(volume_convertible(size.unit, unit, rules.fuel) for size in rules.sizes):
        return False
    minimum, maximum = _limits(rules, unit)
    if rules.small_part_cargoes and "part-cargo" in row.flags:
        minimum = None
    return within(row.volume, minimum, maximum)


def is_large(row: Row, rules: Rules) -> bool:
    unit = unit_of(row, rules)
    if row.volume is None or unit is None:
        return False
    usual = typical(rules, unit)
    return usual is not None and row.volume > usual * rules.thresholds.large_multiple


def typical(rules: Rules, unit: str) -> Decimal | None:
    minimum, maximum = _limits(rules, unit)
    if maximum is not None:
        return ((minimum or 0) + maximum) / 2
    return minimum * rules.thresholds.lone_minimum_multiple if minimum else None


def within(value: Decimal | int, minimum: Decimal | None, maximum: Decimal | None) -> bool:
    return (minimum is None or value >= minimum) and (maximum is None or value <= maximum)


def _limits(rules: Rules, unit: str) -> tuple[Decimal | None, Decimal | None]:
    """Each limit as it is stated in this unit, or failing that converted from another."""
    sizes = sorted(rules.sizes, key=lambda size: size.unit != unit)
    return (
        _first([(size.minimum, size.unit) for size in sizes], unit, rules),
        _first([(size.maximum, size.unit) for size in sizes], unit, rules),
    )


def _first(limits: list[tuple[Decimal | None, str]], unit: str, rules: Rules) -> Decimal | None:
    for limit, stated_in in limits:
        if limit is not None and stated_in == unit:
            return limit
        if limit is not None and volume_convertible(stated_in, unit, rules.fuel):
            return convert_volume(limit, stated_in, unit, fuel=rules.fuel)
    return None
