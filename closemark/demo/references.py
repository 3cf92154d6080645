"""Invented reference prices, imported as a provider's file would be."""

from collections.abc import Iterator
from datetime import date, datetime, timedelta
from decimal import Decimal

from accounts.models import User
from closemark.demo.world import drift, rounded, season
from common.spreadsheets import csv_lines
from market_data.services.price_imports import import_prices, read_price_file
from methodology.currency import POINTS
from methodology.periods import periods_on
from methodology.rules import PeriodRule

HUBS = {"nbp": 84.0, "zeebrugge": 83.2, "ttf": 32.4}
# Spot, and the forward rate's rise in a year.
RATES = {"fx-eurusd": (1.15, 0.016), "fx-gbpusd": (1.31, -0.003), "fx-audusd": (0.66, 0.002)}
BUNKER_PORTS = {"singapore": 12, "houston": -6, "rotterdam": -14, "fujairah": 4}
BUNKER_GRADES = {"ifo380": 430, "ifo180": 462, "mdo": 655, "mgo": 690}
MONTHS = PeriodRule("months", 1, 6)


def import_references(actor: User, now: datetime, day: date) -> None:
    rows = [_jcc(day), *((code, day, period, value) for code, period, value in _prices(day))]
    text = "".join(csv_lines(["series", "date", "period", "value"], rows))
    file = read_price_file(text.encode(), series=None)
    import_prices(
        actor=actor,
        now=now,
        file=file,
        origin="an invented provider",
        provider="Sanderling Prices (invented)",
    )


def _prices(day: date) -> Iterator[tuple[str, str, Decimal]]:
    for code, level in HUBS.items():
        for month in periods_on(MONTHS, day):
            yield code, month.label, rounded(level * season(month.label) * drift("gas", day), 3)
    for code, (level, yearly) in RATES.items():
        spot = level * (1 + (drift(code, day) - 1) / 8)
        for point in POINTS:
            yield code, point, rounded(spot * (1 + yearly * _years_to(point)), 4)
    oil, us_gas = drift("oil", day), drift("us gas", day)
    yield "brent-dated", "", rounded(72 * oil)
    for ahead, month in enumerate(periods_on(MONTHS, day)):
        yield "wti-futures", month.label, rounded((68.4 - 0.3 * ahead) * oil)
        yield "henry-hub-futures", month.label, rounded(3.6 * season(month.label) * us_gas, 3)
        if ahead:
            yield "brent-futures", month.label, rounded((72.1 - 0.3 * ahead) * oil)
    for port, premium in BUNKER_PORTS.items():
        for grade, level in BUNKER_GRADES.items():
            yield f"bunker-{port}-{grade}", "", rounded((level + premium) * oil, 0)


def _jcc(day: date) -> tuple[str, date, str, Decimal]:
    """Customs figures come out late in the following month."""
    month = (day - timedelta(days=55)).replace(day=1)
    return "jcc", month, "", rounded(74 * drift("oil", month))


def _years_to(point: str) -> float:
    return 0 if point == "spot" else int(point[:-1]) / {"W": 52, "M": 12, "Y": 1}[point[-1]]
