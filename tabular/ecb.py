"""The European Central Bank's reference rates, which are units of each currency per euro."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal

from tabular.headings import key
from tabular.price_table import PriceTable

SERIES = {"USD": "fx-eurusd", "GBP": "fx-gbpusd", "AUD": "fx-audusd"}
_EXACT = Context(prec=80, rounding=ROUND_HALF_UP)


def ecb_columns(table: PriceTable) -> dict[str, int]:
    """Where the currencies that give a series are, if this is the bank's table."""
    codes = {
        heading.upper(): at
        for at, heading in enumerate(table.headings)
        if key(heading) and at != table.date
    }
    currencies = [code for code in codes if re.fullmatch("[A-Z]{3}", code)]
    whole = len(currencies) >= 10 and {"USD", "JPY"} <= set(currencies)
    trimmed = currencies[:2] == ["USD", "JPY"] and len(currencies) == len(codes)
    if "EUR" in codes or not (whole or trimmed):
        return {}
    return {code: codes[code] for code in SERIES if code in codes}


def cross(dollars_per_euro: Decimal, units_per_euro: Decimal) -> Decimal:
    """US dollars per unit, to six places."""
    return _EXACT.quantize(_EXACT.divide(dollars_per_euro, units_per_euro), Decimal("0.000001"))
