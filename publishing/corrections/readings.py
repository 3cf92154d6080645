"""Puts corrected prices into the frozen inputs that read them."""

from collections.abc import Iterable, Mapping

from msgspec.structs import replace

from market_data.services.store import NewPrice
from methodology.graph import Snapshot, calculate
from methodology.inputs import CurvePoints, Reading
from publishing.corrections.preview import Change


def revised_snapshot(snapshot: Snapshot, changes: Iterable[Change]) -> Snapshot:
    """Nothing else in it changes, whatever has been imported since."""
    unread = []
    for change in changes:
        price = change.after
        snapshot = _with_rate(snapshot, price)
        if price.series not in snapshot.series and price.series not in snapshot.shown:
            continue
        if held := _held(snapshot, price):
            if held != _reading(price, held.unit):
                snapshot = _with_price(snapshot, price, held.unit)
        elif change.before.value is None and price.value is not None:
            unread.append(change)
    return _with_unread(snapshot, unread)


def _with_unread(snapshot: Snapshot, changes: list[Change]) -> Snapshot:
    """An n/a left no reading. An earlier day's goes in only if it is shown or alters a result."""
    trial = snapshot
    for change in changes:
        trial = _with_price(trial, change.after, change.unit)
    if (trial.prices, trial.shown) != (snapshot.prices, snapshot.shown):
        return trial
    return trial if changes and calculate(trial) != calculate(snapshot) else snapshot


def _held(snapshot: Snapshot, price: NewPrice) -> Reading | None:
    code, period = price.series, price.period
    readings = (
        snapshot.prices.get(code, {}).get(period),
        snapshot.shown.get(code, {}).get(period),
        *snapshot.history.get(code, {}).get(period, ()),
    )
    return next((each for each in readings if each and each.date == price.date), None)


def _reading(price: NewPrice, unit: str) -> Reading | None:
    if price.value is None:
        return None
    return Reading(price.value, unit, price.date, price.low, price.high)


def _with_price(snapshot: Snapshot, price: NewPrice, unit: str) -> Snapshot:
    return snapshot.with_price(price.series, price.period, price.date, _reading(price, unit))


def _with_rate(snapshot: Snapshot, price: NewPrice) -> Snapshot:
    rates = snapshot.exchange_rates
    if price.series not in rates.values():
        return snapshot
    earlier = snapshot.earlier_curves.items()
    return replace(
        snapshot,
        curves=revised_curves(snapshot.curves, price, rates),
        earlier_curves={day: revised_curves(curves, price, rates) for day, curves in earlier},
    )


def revised_readings(
    readings: Mapping[str, Reading],
    price: NewPrice,
    *,
    label: str | None = None,
    unit: str | None = None,
) -> dict[str, Reading]:
    """Replaces the reading of that price, if there is one. Given a unit, it adds a missing one."""
    label = price.period if label is None else label
    found = dict(readings)
    if read := found.get(label):
        unit = read.unit if read.date == price.date else None
    if unit and (new := _reading(price, unit)):
        found[label] = new
    elif unit:
        found.pop(label, None)
    return found


def revised_curves(
    curves: Mapping[str, CurvePoints], price: NewPrice, exchange_rates: Mapping[str, str]
) -> dict[str, CurvePoints]:
    found = dict(curves)
    for currency, curve in curves.items():
        read = (exchange_rates.get(currency), curve.date) == (price.series, price.date)
        if read and price.period in curve.rates and price.value is not None:
            found[currency] = replace(curve, rates=curve.rates | {price.period: price.value})
    return found
