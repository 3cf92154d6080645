"""Invented reference prices, imported as a provider's file would be."""

from collections.abc import Iterator
from datetime import date, datetime
from decimal import Decimal

from accounts.models import User
from closemark.demo.world import drift, rounded, season
from common.spreadsheets import csv_lines
from market_data.services.price_imports import import_prices, read_price_file
from methodology.periods import periods_on
from methodology.rules import PeriodRule

HUBS = {"nbp": 84.0, "zeebrugge": 83.2, "ttf": 32.4}
RATES = {"fx-eurusd": 1.15, "fx-gbpusd": 1.31, "fx-audusd": 0.66}
MONTHS = PeriodRule("months", 1, 6)


def import_references(actor: User, now: datetime, day: date) -> None:
    rows = ((code, day, period, value) for code, period, value in _prices(day))
    text = "".join(csv_lines(["series", "date", "period", "value"], rows))
    file = read_price_file(text.encode(), series=None)
    import_prices(actor=actor, now=now, file=file, origin="an invented provider")


def _prices(day: date) -> Iterator[tuple[str, str, Decimal]]:
    for code, level in HUBS.items():
        for month in periods_on(MONTHS, day):
            yield code, month.label, rounded(level * season(month.label) * drift("gas", day), 3)
    for code, level in RATES.items():
        yield code, "spot", rounded(level * (1 + (drift(code, day) - 1) / 8), 4)
    yield "brent-dated", "", rounded(72 * drift("oil", day))
