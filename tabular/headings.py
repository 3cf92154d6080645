"""Column headings, and the units that they state."""

import re

from tabular.sheet import Row, filled

_CURRENCY = r"(?:us\$|[$€£¥¢]|usd|usc|eur|gbp|gbx|jpy|cny|aud|cad|sgd|chf)"
_MONEY = rf"(?:{_CURRENCY}|(?:u\.?s\.? ?)?(?:dollars?|cents?)|euros?|pounds?|pence|yen|[cp])"
_MEASURE = r"(?:m3|m³|cbm|t|mt|tonnes?|bbl|barrels?|gal|gallons?|mmbtu|tbtu|gj|tj|mwh|therms?|th)"
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_UNIT = re.compile(rf".*(?<!\w){_MONEY} ?(?:/|per ).+|.+(?:/| per ){_MEASURE}|{_MEASURE}", re.I)
_BARE_MONEY = re.compile(rf"(?:in )?({_MONEY})", re.I)
_TRAILING = re.compile(
    rf"(?:^|[ ,_:]+)(?:in )?({_MONEY}(?: ?/ ?|[ _]per[ _])\w[\w .]*|{_CURRENCY}[ _]{_MEASURE})$",
    re.I,
)
_TRAILING_CURRENCY = re.compile(rf"[ ,_]+(?:in )?({_CURRENCY})$", re.I)
_OTHER_MONEY = re.compile(r"(?!FOB|DES|CIF|CFR|DAP|BID)[A-Z]{3} ?(?:/|per ) ?\w+")
_INSIDE = re.compile(rf"(?<!\w)(?:{_MONEY}|[a-z]{{3}})(?: ?/ ?| per ){_MEASURE}\b", re.I)
_LONGEST = 300


def key(heading: str) -> str:
    """What is left when case, spaces and punctuation are ignored."""
    return re.sub(r"[\W_]+", "", heading.casefold())


def is_measure(text: str) -> bool:
    """Whether it is a quantity with no money, such as "MWh"."""
    return re.fullmatch(_MEASURE, text, re.I) is not None


def split_unit(heading: str) -> tuple[str, str | None]:
    """A heading's name and its unit: "Price (EUR/MWh)" gives "Price" and "EUR/MWh"."""
    heading = " ".join(heading.split())
    if len(heading) > _LONGEST:
        return heading, None
    for match in reversed(list(_BRACKETED.finditer(heading))):
        unit = match[1].strip().removeprefix("in ")
        if _UNIT.fullmatch(unit) or _BARE_MONEY.fullmatch(unit) or _OTHER_MONEY.fullmatch(unit):
            return heading.replace(match[0], "").strip(), unit
    if trailing := _TRAILING.search(heading) or _TRAILING_CURRENCY.search(heading):
        unit = trailing[1].replace("_per_", " per ").replace("_", "/")
        return heading[: trailing.start()], unit
    if inside := _INSIDE.search(heading):
        return heading.replace(inside[0], "").strip(), inside[0]
    return heading, None


def stated_unit(cell: str) -> str | None:
    """The unit in a cell of a title or unit row."""
    name, unit = split_unit(cell)
    if unit is None and len(name) <= _LONGEST and _BARE_MONEY.fullmatch(name):
        return name
    if unit is None and len(name) <= 40 and _UNIT.fullmatch(name):
        return name
    return unit


def units_in_titles(rows: list[Row], width: int) -> dict[int, str]:
    """Each column's unit: from a cell above it, or else from a title that states just one."""
    units: dict[int, str] = {}
    titles = set()
    for row in rows:
        stated = {at: unit for at, cell in enumerate(row) if (unit := stated_unit(cell))}
        if 0 in stated or (key(row[0]) in ("unit", "units") and len(filled(row)) == 2 < width):
            titles |= set(stated.values())
        else:
            units |= stated
    if len(titles) == 1:
        return dict.fromkeys(range(width), titles.pop()) | units
    return units
