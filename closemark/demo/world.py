"""Where the invented markets really are, for sources to quote around. A date always gives the
same prices."""

import math
from datetime import date
from decimal import Decimal
from random import Random

from catalogue.definitions import Assessed
from methodology.periods import parse_period
from methodology.units import places

# In each series' unit, before the season and the day's drift.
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
    "lng-fob-australia": 10.70,
    "lng-fob-west-africa": 9.80,
    "lng-fob-trinidad": 9.95,
    "lng-fob-us-gulf": 9.65,
    "lng-reload-spain": 10.62,
    "lng-reload-northwest-europe": 10.52,
    "charter-prompt-atlantic-tfde": 48_000,
    "charter-prompt-pacific-tfde": 43_000,
    "charter-prompt-atlantic-steam": 29_000,
    "charter-prompt-pacific-steam": 26_000,
    "charter-mid-term-tfde": 52_000,
    "charter-mid-term-steam": 31_000,
}
# For any other series, by its unit.
USUAL_LEVELS = {
    "$/MMBtu": 10.8,
    "$/day": 45_000,
    "$/t": 720,
    "$/bbl": 90,
    "€/MWh": 33,
    "A$/GJ": 13,
    "USc/gal": 220,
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


def fair_price(code: str, region: str, label: str, day: date, unit: str = "") -> float:
    level = LEVELS.get(code) or USUAL_LEVELS.get(unit, 100)
    local = 1 + (drift(region, day) - 1) / 4
    return level * season(label) * drift("gas", day) * local


def quoted(series: Assessed, price: float) -> Decimal:
    """To four figures or so, as people quote."""
    if price >= 10_000:
        return Decimal(round(price / 50) * 50)
    return rounded(price, min(2, places(series.unit)))


def rounded(price: float, places: int = 2) -> Decimal:
    return Decimal(f"{price:.{places}f}")
