"""Where the invented markets really are, for sources to quote around. A date always gives the
same prices."""

import math
from datetime import date
from decimal import Decimal
from functools import cache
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
    "lng-des-egypt": 10.98,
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
    "charter-long-term-atlantic": 68_000,
    "charter-long-term-pacific": 65_000,
    "survey-des-northeast-asia": 11.54,
    "survey-des-japan-korea-taiwan": 11.56,
    "survey-des-china": 11.50,
    "survey-des-india": 11.20,
    "survey-des-middle-east": 11.17,
    "survey-swap-northeast-asia": 11.55,
    "survey-des-northwest-europe": 10.40,
    "survey-des-iberia": 10.49,
    "survey-des-italy": 10.70,
    "survey-des-greece": 10.78,
    "survey-des-turkey": 10.86,
    "survey-fob-northwest-europe": 10.55,
    "survey-fob-iberia": 10.60,
    "survey-fob-west-africa": 9.82,
    "survey-fob-trinidad": 9.93,
    "survey-fob-us-gulf": 9.66,
    "survey-charter-east-steam": 26_500,
    "survey-charter-east-dfde": 42_500,
    "survey-charter-west-steam": 29_500,
    "survey-charter-west-dfde": 47_500,
    "lng-truck-northwest-europe": 37.5,
    "gas-victoria": 12.6,
    "gas-wallumbilla": 13.3,
}
# These follow crude, and have no season.
OIL_LEVELS = {
    "jet-cif-nwe": 728,
    "jet-fob-ara": 722,
    "jet-fob-nyh": 226,
    "jet-us-gulf": 212,
    "jet-fob-singapore": 88.6,
    "jet-cfr-japan": 91.1,
}
# The front contract's level.
FUTURES = {
    "brent-futures": 72.1,
    "henry-hub-futures": 3.6,
    "wti-futures": 68.4,
    "gasoil-futures": 672,
    "heating-oil-futures": 2.21,
}
RATES = {"fx-eurusd": 1.15, "fx-gbpusd": 1.31, "fx-audusd": 0.66}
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


@cache
def drift(name: str, day: date) -> float:
    """A factor near 1 that wanders from day to day."""
    days = day.toordinal()
    phase = Random(name).uniform(0, math.tau)
    waves = 0.05 * math.sin(days / 47 + phase) + 0.018 * math.sin(days / 5.3 + 2 * phase)
    return 1 + waves + Random(f"{name} {day}").gauss(0, 0.003)


@cache
def season(label: str) -> float:
    """Gas is dearest in mid-January."""
    day_of_year = parse_period(label).middle.timetuple().tm_yday
    return 1 + 0.07 * math.cos(math.tau * (day_of_year - 15) / 365)


def fair_price(code: str, region: str, label: str, day: date, unit: str = "") -> float:
    local = 1 + (drift(region.rpartition("-")[2], day) - 1) / 4
    if code in OIL_LEVELS:
        return OIL_LEVELS[code] * drift("oil", day) * (1 + (local - 1) / 4)
    level = LEVELS.get(code) or USUAL_LEVELS.get(unit, 100)
    return level * season(label) * drift("gas", day) * local


def settlement(code: str, month: str, day: date, ahead: int = 0) -> Decimal:
    """Of the contract that is so many months behind the front one."""
    level = FUTURES[code]
    if code == "henry-hub-futures":
        return rounded(level * season(month) * drift("us gas", day), 3)
    backwardation = 1 - 0.07 * ahead / (ahead + 16)
    return rounded(level * backwardation * drift("oil", day), 4 if level < 10 else 2)


def spot_rate(code: str, day: date) -> float:
    return RATES[code] * (1 + (drift(code, day) - 1) / 8)


def quoted(series: Assessed, price: float) -> Decimal:
    """To four figures or so, as people quote."""
    if price >= 10_000:
        return Decimal(round(price / 50) * 50)
    return rounded(price, min(2, places(series.unit)))


def rounded(price: float, places: int = 2) -> Decimal:
    return Decimal(f"{price:.{places}f}")
