"""Gives each price its side, its sign and its unit."""

from dataclasses import replace
from decimal import Decimal

from catalogue.definitions import Assessed, Series
from market_data.heard.figures import Figure, Written
from market_data.heard.line import Question, number, times
from methodology import units

BOTH = ["bid", "offer"]


def kinds_of(sides: list[str], written: list[Written]) -> list[str]:
    """One for each figure, in the order in which they were written."""
    said = list(dict.fromkeys(side for side in sides if side not in ("indication", "two-way")))
    count = sum(len(each.figures) for each in written)
    text = " and ".join(f"“{each.said}”" for each in written)
    if count == 0:
        raise Question("What is the price?")
    if count == 2 and sorted(said) == BOTH:
        return said
    if count == 2 and not said:
        if written[0].join == "/":
            return BOTH
        raise Question(f"Is {text} a bid and an offer? If so, join them with a stroke: /.")
    if len(written) == 2 and [each.figures[0].money for each in written].count("%") == 1:
        cure = "A slope is recorded with no constant, so give the outright price."
        raise Question(f"What does {text} come to? {cure}")
    if count > 1:
        raise Question(f"Which is the price: {text}? A line holds one, or a bid and an offer.")
    if len(said) == 1 and "two-way" not in sides:
        return said
    if set(sides) == {"indication"}:
        return ["view"]
    raise Question(f"Is {text} a bid, an offer, a deal or a view?")


def stated_unit(written: list[Written]) -> str:
    """Where the line gives it in full."""
    for each in written:
        if each.per and each.figures[0].money not in ("", "%"):
            return units.price_unit(f"{each.figures[0].money}/{each.per}")
    return ""


def unit_of(written: list[Written], market: Assessed, basis: Series | None) -> str:
    own_money, _, own_quantity = market.unit.partition("/")
    monies = {figure.money for each in written for figure in each.figures} - {""}
    quantities = {each.per for each in written} - {""}
    if len(monies) > 1 or len(quantities) > 1 or ("%" in monies and quantities):
        raise Question("In which unit is the price? Give one.")
    money = next(iter(monies), own_money)
    if money == "%":
        return money
    if money == "USc" and own_money in ("$", "A$") and quantities != {"gal"}:
        money = own_money  # the cents are turned into dollars
    if money == "$" and own_money == "A$":
        raise Question("Are those Australian dollars? Write A$, or leave the sign out.")
    if quantities:
        unit = units.price_unit(f"{money}/{quantities.pop()}")
        if not monies and unit != market.unit:
            raise Question(f"In which currency is the price? {market.name} is in {market.unit}.")
        return unit
    if units.currency(f"{money}/{own_quantity}") == units.currency(market.unit):
        return f"{money}/{own_quantity}"
    if basis and basis.unit.startswith(f"{money}/"):
        return basis.unit
    raise Question(f"{money} for what quantity? Give the whole unit, as in €/MWh.")


def values_of(written: list[Written], direction: str, unit: str) -> list[Decimal]:
    figures = [figure for each in written for figure in each.figures]
    if direction and any(each.sign not in ("", direction) for each in figures):
        raise Question("Is it a premium or a discount? The sign and the word disagree.")
    figures = [replace(each, sign=each.sign or direction) for each in figures]
    if written[0].join:
        figures = _completed(*figures, said=written[0].said)
    elif len({bool(each.sign) for each in figures}) > 1:
        raise Question("Are both prices premiums? Give each its sign.")
    values = [_value(each, unit) for each in figures]
    if direction and len(values) == 2 and _far_apart(*values):
        raise Question("Are both prices premiums? If so, give each its sign. If not, a line each.")
    one_is_whole = len(written) == 2 and figures[0].digits.isdigit() != figures[1].digits.isdigit()
    if one_is_whole and not _is_near(min(values), max(values)):
        raise Question("Is one of the prices cut short? Write both in full, with their decimals.")
    return values


def _completed(first: Figure, second: Figure, *, said: str) -> list[Figure]:
    """The second of a pair leans on the first: 12.85/05, 62/65k, -0.35/0.25."""
    if second.sign and not first.sign:
        raise Question(f"Are both of “{said}” premiums? Give each its sign.")
    thousands = first.thousands or second.thousands
    first = replace(first, thousands=thousands)
    in_full = bool(second.sign) or not second.digits.isdigit() or thousands
    if first.sign == "-" and not second.sign and first.digits == second.digits:
        raise Question(f"Is the second of “{said}” a premium or a discount? Give it a sign.")
    second = replace(second, sign=second.sign or first.sign, thousands=thousands)
    _, point, decimals = first.digits.replace(",", ".").rpartition(".")
    if not point or in_full or ("," in first.digits and len(decimals) == 3):
        return [first, second]
    sign = -1 if first.sign == "-" else 1
    bid, short = number(first.digits, large=False), number(second.digits, large=False)
    could_be_whole = not second.digits.startswith("0") and _is_near(sign * bid, sign * short)
    if len(second.digits) != len(decimals):
        if could_be_whole:
            return [first, second]
    elif not could_be_whole:
        offer = int(bid) + short.scaleb(-len(decimals))
        offer += sign if sign * offer < sign * bid else 0
        if offer >= 0 and offer != bid:
            return [first, replace(second, digits=f"{offer:f}")]
    raise Question(f"What is the second price in “{said}”? Write it in full, with its decimals.")


def _is_near(bid: Decimal, offer: Decimal) -> bool:
    return 0 < offer - bid <= max(Decimal(2), abs(bid) / 10)


def _far_apart(one: Decimal, other: Decimal) -> bool:
    """As an outright price is from a premium, so that one word cannot be signing both."""
    return abs(one - other) > max(Decimal(2), 4 * min(abs(one), abs(other)))


def _value(figure: Figure, unit: str) -> Decimal:
    daily = unit.endswith("/day")
    value = number(figure.digits, large=daily and not figure.thousands)
    if figure.thousands and not daily:
        raise Question(f"Is “{figure.digits}k” a size? Give its unit, and the price.")
    value = times(value, 1000 if figure.thousands else 1)
    if daily and not figure.sign and value < 1000:
        raise Question(f"Is “{figure.digits}” in thousands a day? If so, add k.")
    if figure.money == "USc" and not unit.startswith("USc"):
        value = value.scaleb(-2)
    bare = figure.sign and not figure.money and figure.digits.isdigit()
    if bare and value > 9 and unit == "$/MMBtu":
        raise Question(f"Is “{figure.digits}” in cents or dollars? Add c or $.")
    return -value if figure.sign == "-" and value else value
