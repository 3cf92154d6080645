"""Column headings, and the units that they state."""

import re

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
_LONGEST = 300


def key(heading: str) -> str:
    """What is left when case, spaces and punctuation are ignored."""
    return re.sub(r"[\W_]+", "", heading.casefold())


def split_unit(heading: str) -> tuple[str, str | None]:
    """A heading's name and its unit: "Price (EUR/MWh)" gives "Price" and "EUR/MWh"."""
    heading = " ".join(heading.split())
    if len(heading) > _LONGEST:
        return heading, None
    for match in reversed(list(_BRACKETED.finditer(heading))):
        unit = match[1].strip().removeprefix("in ")
        if _UNIT.fullmatch(unit) or _BARE_MONEY.fullmatch(unit):
            return heading.replace(match[0], "").strip(), unit
    if trailing := _TRAILING.search(heading) or _TRAILING_CURRENCY.search(heading):
        unit = trailing[1].replace("_per_", " per ").replace("_", "/")
        return heading[: trailing.start()], unit
    return heading, None


def stated_unit(cell: str) -> str | None:
    """The unit in a cell of a title or unit row."""
    name, unit = split_unit(cell)
    if unit is None and len(name) <= _LONGEST and _BARE_MONEY.fullmatch(name):
        return name
    if unit is None and len(name) <= 40 and _UNIT.fullmatch(name):
        return name
    return unit
