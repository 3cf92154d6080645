"""Where the invented markets really are, for sources to quote around. A date always gives the
same prices."""

import math
from datetime import date
from decimal import Decimal
from random import Random

from methodology.periods import parse_period

# $/MMBtu, before the season and the day's drift.
LEVELS = {
    "lng-des-japan": 11.60,
    "lng-des-south-korea": 11.57,
    "lng-des-china": 11.52,
    "lng-des-taiwan": 11.48,
    "lng-des-singapore": 11.35,
    "lng-des-thailand": 11.40,
    "lng-des-india": 11.22,
    "lng-des-dubai": 11.15,
    "lng-des-kuwait": 11.18,
    "lng-des-egypt": 11.30,
    "lng-des-turkey": 10.85,
    "lng-des-greece": 10.80,
    "lng-des-italy": 10.72,
    "lng-des-spain": 10.50,
    "lng-des-portugal": 10.48,
    "lng-des-netherlands": 10.42,
    "lng-des-belgium": 10.40,
    "lng-des-france": 10.36,
    "lng-des-britain": 10.38,
    "lng-des-mexico-east": 10.45,
    "lng-des-brazil": 10.62,
    "lng-des-argentina": 10.90,
    "lng-des-chile": 10.95,
}


def drift(name: str, day: date) -> float:
    """A factor near 1 that wanders from day to day."""
    days = day.toordinal()
    phase = Random(name).uniform(0, math.tau)
    waves = 0.05 * math.sin(days / 47 + phase) + 0.018 * math.sin(days / 5.3 + 2 * phase)
    return 1 + waves + Random(f"{name} {day}").gauss(0, 0.003)


def season(label: str) -> float:
    """Gas is dearest in mid-January."""
    day_of_year = parse_period(label).middle.timetuple().tm_yday
    return 1 + 0.07 * math.cos(math.tau * (day_of_year - 15) / 365)


def fair_price(code: str, region: str, label: str, day: date) -> float:
    local = 1 + (drift(region, day) - 1) / 4
    return LEVELS[code] * season(label) * drift("gas", day) * local


def rounded(price: float, places: int = 2) -> Decimal:
    return Decimal(f"{price:.{places}f}")
