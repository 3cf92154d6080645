"""Invented fuel and border prices, and the contract formulas that are fitted to them."""

import math
from collections.abc import Iterator
from datetime import date, datetime, timedelta
from decimal import Decimal
from random import Random

from assessments.contracts import services
from assessments.contracts.histories import fuel_months
from assessments.contracts.selectors import find_contract
from catalogue.selectors import catalogue_on
from closemark.demo.cast import Cast
from closemark.demo.store import Quote, add_references
from closemark.demo.world import drift, rounded, season, spot_rate
from methodology.contracts.fitting import samples_of
from methodology.contracts.terms import Terms
from methodology.periods import add_months, month_label
from methodology.units import currency

MONTHS_BACK, MONTHS_FITTED, MONTHS_AHEAD = 42, 30, 25
# Each series' period, level, and the market whose drift it shares.
WEEKLY = {
    "brent-dated": ("", 72, "oil"),
    "fuel-oil-low-sulphur": ("", 470, "oil"),
    "gasoil": ("", 660, "oil"),
    "ttf": ("day-ahead", 32.4, "gas"),
}
# And the days after a month's start on which its figure comes out.
MONTHLY = {
    "ttf-month-index": (32.4, "gas", 0),
    "nbp-month-index": (84, "gas", 0),
    "jcc": (74, "oil", 55),
}
FORWARD = {
    "brent-futures": (72.4, "oil"),
    "fuel-oil-low-sulphur": (470, "oil"),
    "gasoil": (660, "oil"),
    "ttf": (32.4, "gas"),
    "nbp": (84, "gas"),
}
RATES = ("fx-eurusd", "fx-gbpusd")
# The base and weights behind each invented border price.
PLANTED = {
    "gas-algeria-spain": ("1.1", "0.118"),
    "gas-russia-germany": ("2.4", "0.021", "0.017", "0.34"),
    "gas-norway-germany": ("3.1", "0.016", "0.014", "14.5"),
    "gas-netherlands-germany": ("1.8", "0.014", "0.012", "0.55"),
    "gas-japan-import": ("0.9", "0.139"),
}


def add_contracts(cast: Cast, first: date, now: datetime) -> None:
    """Before `first`, the earliest date that any report has prices for."""
    add_references(cast["reporter"], _past(add_months(first, -MONTHS_BACK), first, first), now)
    catalogue = catalogue_on(now.date())
    months = [add_months(first, -back) for back in range(3, 3 + MONTHS_FITTED)]
    for code, figures in PLANTED.items():
        series, contract = find_contract(catalogue, code)
        base, *weights = map(Decimal, figures)
        planted = Terms(base=base, fuels=contract.fuels, weights=tuple(weights))
        codes = [fuel.series for fuel in planted.fuels]
        prices = fuel_months(catalogue, codes, currency(series.unit), contract.limits)
        samples, _ = samples_of(dict.fromkeys(months, base), planted.fuels, prices)
        noise = Random(code)
        history = {
            each.month: rounded(float(planted.price(each.averages)) * noise.gauss(1, 0.004), 3)
            for each in samples
        }
        if contract.history:
            figures_held = ((contract.history, m, "", value) for m, value in history.items())
            add_references(cast["reporter"], figures_held, now)
        proposal = services.propose_formula(
            actor=cast["reporter"],
            now=now,
            series=code,
            history=history,
            origin=contract.history or "invented customs figures",
            fuels=planted.fuels,
            start_date=first,
        )
        services.sign_formula(
            actor=cast["editor"], now=now, proposal=proposal, version=proposal.version
        )


def import_fuels(cast: Cast, on: date, now: datetime) -> None:
    """Whatever the formulas need on that date and nobody has imported."""
    quotes = list(_past(add_months(on, -3), on, on))
    for code, (level, market) in FORWARD.items():
        for ahead in range(MONTHS_AHEAD):
            label = month_label(add_months(on, ahead))
            shape = season(label) * (1 - ahead / 300) if market == "gas" else 1 - ahead / 240
            # A month that has stopped trading keeps its last price.
            lead = 2 if code.endswith("futures") else 1
            dated = min(on, add_months(on, ahead - lead + 1) - timedelta(1))
            while dated.weekday() > 4:
                dated -= timedelta(1)
            quotes.append((code, dated, label, rounded(level * shape * drift(market, dated))))
    add_references(cast["reporter"], quotes, now)


def _past(start: date, end: date, present: date) -> Iterator[Quote]:
    """Each Wednesday's prices, which is enough for a month's mean, and the monthly figures."""

    def price(code: str, level: float, market: str, day: date, places: int = 2) -> Decimal:
        gas = season(month_label(day)) if market == "gas" else 1
        return rounded(level * gas * drift(market, day) * _cycle(code, day, present), places)

    for day in (start + timedelta(n) for n in range((end - start).days)):
        if day.weekday() == 2 or ((end - day).days < 5 and day.weekday() < 5):
            for code, (period, level, market) in WEEKLY.items():
                yield code, day, period, price(code, level, market, day)
            front = month_label(add_months(day, 2))
            yield "brent-futures", day, front, price("brent-dated", 72.4, "oil", day)
            for code in RATES:
                yield code, day, "spot", rounded(spot_rate(code, day), 4)
        for code, (level, market, delay) in MONTHLY.items():
            if day.day == 1 and day + timedelta(delay) <= end:
                yield code, day, "", price(code, level, market, day)


def _cycle(code: str, day: date, present: date) -> float:
    """Each fuel's own slow swing, which lets a fit tell them apart. It fades to the present."""
    back = max((present - day).days - 120, 0)
    length = 170 if code in ("jcc", "brent-dated") else Random(code).uniform(70, 190)
    return 1 + 0.16 * math.sin(back / length)
