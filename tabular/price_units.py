"""One price's unit and currency, from all the places in which a file can state them."""

from tabular.errors import TableError
from tabular.headings import is_measure
from tabular.numbers import CURRENCIES

_CURRENCY_WORDS = CURRENCIES | {
    "dollars": "USD",
    "us dollars": "USD",
    "euro": "EUR",
    "euros": "EUR",
}

Stated = tuple[str | None, str | None]  # a unit and a currency


def unit_and_currency(common: str | None, own: str | None, *currencies: str | None) -> Stated:
    """`common` is what heads the column. It gives whatever the row itself leaves out."""
    if _is_currency(own):
        own, currencies = None, (*currencies, own)
    currency = _agreed([each for each in currencies if each])
    if _is_currency(common):
        common, currency = None, currency or common
    unit = own or common
    if own and common and not currency and is_measure(own) and _has_money(common):
        unit = common  # "MWh" alone would lose the heading's currency
    if unit and currency and not _has_money(unit):
        unit = f"{currency}/{unit}"
    return unit, currency and _code(currency)


def _agreed(currencies: list[str]) -> str | None:
    codes = sorted(set(map(_code, currencies)))
    if len(codes) > 1:
        raise TableError(f"the price is in both {codes[0]} and {codes[1]}. Keep one.")
    return currencies[0] if currencies else None


def _is_currency(text: str | None) -> bool:
    return text is not None and text.lower() in _CURRENCY_WORDS


def _code(currency: str) -> str:
    return _CURRENCY_WORDS.get(currency.lower(), currency)


def _has_money(unit: str) -> bool:
    return "/" in unit or " per " in unit.lower()
