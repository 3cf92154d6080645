"""The usual spellings of units, and their canonical names."""

import re
from functools import lru_cache

from methodology.errors import MethodologyError


def _index(spellings: dict[str, str]) -> dict[str, str]:
    return {
        spelling: name
        for name, others in spellings.items()
        for spelling in (name.lower(), *others.split())
    }


_MONEY = _index(
    {
        "$": "usd us$ $us dollar usdollar",
        "USc": "c ¢ us¢ cent uscent ct usct",
        "€": "eur euro",
        "£": "gbp pound sterling",
        "p": "pence penny gbx",
        "A$": "aud au$ $a australiandollar",
        "CNY": "rmb yuan renminbi",
        "JPY": "yen",
        "INR": "₹ rs rupee",
    }
)
_VOLUMES = _index(
    {
        "m3": "m³ m^3 cbm cum cubicmetre cubicmeter",
        "t": "mt te tonne ton metricton metrictonne",
        "bbl": "b bl barrel",
        "gal": "usg usgal gallon usgallon",
        "l": "litre liter",
        "kg": "kilo kilogram",
        "lb": "pound",
        "MMBtu": "mnbtu millionbtu",
        "TBtu": "trillionbtu",
        "th": "thm therm",
        "MWh": "megawatthour",
        "kWh": "kilowatthour",
        "GJ": "gigajoule",
        "TJ": "terajoule",
    }
)
_OTHERS = _index(
    {"day": "d", "EUR": "€ euro", "GBP": "£", "AUD": "a$", "CNY": "", "JPY": "", "INR": ""}
)


def _find(text: str, names: dict[str, str]) -> str | None:
    word = re.sub(r"[\s.-]", "", text.lower())
    return names.get(word) or names.get(word.removesuffix("s"))


def _listed(names: dict[str, str]) -> str:
    return ", ".join(dict.fromkeys(names.values()))


@lru_cache(maxsize=256)
def price_unit(text: str) -> str:
    if text.strip().lower() in ("%", "percent", "per cent", "pct"):
        return "%"
    first, _, second = re.sub(r"\bper\b", "/", text.lower()).partition("/")
    money = _find(first, _MONEY)
    quantity = _find(second, _VOLUMES | _OTHERS)
    # GBp is the markets' code for pence, and nobody prices a therm in pounds by that name.
    if "GBp" in text or (first.strip() == "gbp" and quantity == "th" and "GBP" not in text):
        money = "p"
    if money and quantity:
        return f"{money}/{quantity}"
    raise MethodologyError(
        f"“{text}” is not a known price unit. Write one such as $/MMBtu, €/MWh, p/th or $/bbl: "
        f"any of {_listed(_MONEY)} per {_listed(_VOLUMES | _OTHERS)}; or % for a slope."
    )


def volume_unit(text: str) -> str:
    if name := _find(text, _VOLUMES):
        return name
    raise MethodologyError(f"“{text}” is not a known volume unit. Use one of {_listed(_VOLUMES)}.")
