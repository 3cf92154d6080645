"""What was done to a row's price, for subscribers.

It is made from the row's facts, and never from the reporter's note, which could name a source.
"""

from decimal import Decimal

from django.utils.text import get_text_list

from methodology.inputs import Row
from methodology.numbers import plain
from methodology.reasons import ADJUSTED_FOR
from methodology.rules import Rules
from methodology.screening import sizes
from methodology.screening.delivery import is_retimed
from methodology.screening.exclusions import is_off_spec
from methodology.screening.normalise import port_differential, tariff_share


def normalisations(row: Row, rules: Rules) -> list[str]:
    """Each step, in words that follow "was". Making a floating price outright is not one."""
    steps = []
    if row.unit not in (None, "%", rules.unit) and row.dollar_price is None:
        steps.append(f"converted to {rules.unit}")
    if differential := port_differential(row.port, rules):
        steps.append(_for_its_port(differential, rules))
    # Even a tariff of nothing, or silence would name the location that has none.
    if rules.tariffs and tariff_share(row, rules) is not None:
        steps.append(f"raised by {plain(rules.tariffs.percent)}% of the location's tariff")
    if row.adjustment is not None:
        purpose = get_text_list(_purposes(row, rules), "and") or "the series' specification"
        steps.append(f"adjusted by {row.adjustment:+f} {rules.unit} for {purpose}")
    return steps


def _for_its_port(differential: Decimal, rules: Rules) -> str:
    """The differentials are public, and a port often has one buyer."""
    if list(rules.ports.values()).count(differential) == 1:
        return "moved by a listed port differential (withheld, as it would name the port)"
    return f"moved by a listed port differential of {differential.normalize():+f} {rules.unit}"


def _purposes(row: Row, rules: Rules) -> list[str]:
    """What the reporter chose, and whatever else the adjustment let in."""
    evident = {
        "size": not sizes.fits(row, rules),
        "timing": is_retimed(row, rules),
        "place": port_differential(row.port, rules) is None,
        "quality": "off-spec" in row.flags or is_off_spec(row, rules),
    }
    return [each for each in ADJUSTED_FOR if each == row.adjusted_for or evident.get(each)]
