"""Checks an observation's details and puts them in the catalogue's own words.

Only what cannot be true, or cannot be worked with, is refused. What merely should not count is
kept, for screening to exclude with its reason.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from zoneinfo import ZoneInfo

from catalogue.book import Catalogue
from catalogue.definitions import Assessed, Reference
from catalogue.reports import Region
from catalogue.selectors import Catalogues
from common.refusals import REFUSALS, Refusal
from common.wording import period_name
from market_data.details import Details
from market_data.models import Kind
from methodology import units
from methodology.periods import parse_period
from methodology.reasons import ADJUSTED_FOR, FLAGS
from sources.names import fold
from tabular import cells

# Lets another machine's clock run a little ahead of ours.
CLOCK_SKEW = timedelta(minutes=2)
WINDOW_MARGIN = timedelta(days=190)  # two quarterly windows
LONGEST_NAME = 200
LONGEST_NOTE = 20_000


def clean(details: Details, catalogues: Catalogues, *, now: datetime | None) -> Details:
    """With no `now`, as for a trial run, `received` defaults to `time` and may lie ahead."""
    _check_texts(details)
    for name in ("series", "kind", "price", "source", "time"):
        if getattr(details, name) in ("", None):
            raise Refusal(f"{name}: this is required.", field=name)
    assert details.time
    catalogue = catalogues.on(details.time.date())
    with _field("series"):
        series = catalogue.find_live_market(details.series)
    details = replace(details, series=series.code, port=catalogue.port_named(details.port))
    details = _with_words(details)
    details = _with_delivery(details, series)
    details = _with_price(details, series, catalogue)
    details = _with_adjustment(details)
    details = _with_size(details, series)
    return _with_times(details, series, catalogue, now)


@contextmanager
def _field(name: str) -> Iterator[None]:
    try:
        yield
    except REFUSALS as error:
        raise Refusal(f"{name}: {error}", field=name) from None


def _check_texts(details: Details) -> None:
    for name, text in details.stated().items():
        if not isinstance(text, str):
            continue
        longest = LONGEST_NOTE if name == "note" else LONGEST_NAME
        with _field(name):
            if len(text) > longest:
                raise Refusal(f"this is over {longest} characters.")
            if re.search("[\x00\ud800-\udfff]", text):
                raise Refusal("this holds a character that is not text.")


def _with_words(details: Details) -> Details:
    kind = fold(details.kind)
    if kind not in Kind.values:
        known = ", ".join(Kind.values)
        raise Refusal(f"kind: “{details.kind}” is not one of {known}.", field="kind")
    flags = sorted(set(re.findall(r"[^\s,;]+", fold(details.flags))))
    if unknown := set(flags) - set(FLAGS):
        known = ", ".join(sorted(FLAGS))
        raise Refusal(f"flags: “{min(unknown)}” is not one of {known}.", field="flags")
    return replace(details, kind=kind, flags=" ".join(flags))


def _with_delivery(details: Details, series: Assessed) -> Details:
    start, end = details.delivery_start, details.delivery_end
    if (start is None) != (end is None):
        name = "delivery_end" if start else "delivery_start"
        raise Refusal(f"{name}: give both the first and the last day of delivery.", field=name)
    if start and end and end < start:
        raise Refusal(f"delivery_end: {end} is before the start, {start}.", field="delivery_end")
    if not details.period and start is None:
        raise Refusal("period: give one, or delivery_start and delivery_end.", field="period")
    if not details.period:
        return details
    with _field("period"):
        period = parse_period(details.period, february_split=series.rules.periods.february_split)
    if start and end and details.adjustment is None:
        middle = start + timedelta(days=(end - start).days // 2)
        if not period.start <= middle <= period.end:
            raise Refusal(
                f"period: delivery from {start} to {end} is not in {period_name(period.label)}. "
                "To count it there, give an adjustment (which may be 0) and a note.",
                field="period",
            )
    return replace(details, period=period.label)


def _with_price(details: Details, series: Assessed, catalogue: Catalogue) -> Details:
    with _field("unit"):
        unit = units.price_unit(details.unit or series.unit)
        if unit != "%":
            _require_convertible(unit, series)
        if details.currency and (unit == "%" or units.currency(unit) != details.currency):
            raise Refusal(f"the price is in {details.currency}, not {unit}. State its unit.")
    with _field("basis"):
        if not details.basis and (unit == "%" or details.kind == Kind.SPREAD):
            raise Refusal("a slope or a spread needs one, such as ttf:2017-03.")
        basis = _basis(details.basis, unit, series, catalogue) if details.basis else ""
    return replace(details, unit=unit, basis=basis)


def _with_adjustment(details: Details) -> Details:
    if details.adjustment is not None and not details.note.strip():
        raise Refusal("note: an adjustment needs its reason.", field="note")
    purpose = fold(details.adjusted_for)
    with _field("adjusted_for"):
        if purpose and purpose not in ADJUSTED_FOR:
            raise Refusal(f"“{details.adjusted_for}” is not one of {', '.join(ADJUSTED_FOR)}.")
        if purpose and details.adjustment is None:
            raise Refusal("give the adjustment too, which may be 0.")
    return replace(details, adjusted_for=purpose)


def _basis(text: str, unit: str, series: Assessed, catalogue: Catalogue) -> str:
    code, _, period = text.partition(":")
    basis = catalogue.find_series(code)
    if not (unit == "%" and basis.unit == "$/bbl"):
        _require_convertible(basis.unit, series)
    if period.strip():
        return f"{basis.code}:{cells.parse_period(period)}"
    # A future without a month is its front month, which each assessment works out for its date.
    if not (isinstance(basis, Reference) and (basis.futures or {"none", "any"} & {*basis.periods})):
        raise Refusal(f"name the period too, as in {basis.code}:2017-03.")
    return basis.code


def _require_convertible(unit: str, series: Assessed) -> None:
    if not units.convertible(unit, series.unit, series.rules.fuel):
        raise Refusal(f"{unit} cannot be converted to {series.unit}, the unit of {series.code}.")


def _with_size(details: Details, series: Assessed) -> Details:
    for name in ("volume", "charter_days", "built", "wobbe"):
        amount = getattr(details, name)
        if amount is not None and not 0 < amount < 2**31:
            raise Refusal(f"{name}: {amount} is not a possible figure.", field=name)
    if details.volume is None:
        return replace(details, volume_unit="")
    stated = [size.unit for size in series.rules.sizes]
    with _field("volume_unit"):
        if not details.volume_unit and not stated:
            raise Refusal(f"give one, as {series.code} states no sizes.")
        unit = units.volume_unit(details.volume_unit or stated[0])
        if stated and unit not in stated:
            units.convert_volume(Decimal(1), unit, stated[0], fuel=series.rules.fuel)
    return replace(details, volume_unit=unit)


def _with_times(
    details: Details, series: Assessed, catalogue: Catalogue, now: datetime | None
) -> Details:
    region = catalogue.regions[series.region]
    times = {}
    for name in ("time", "received", "withdrawn"):
        if stated := getattr(details, name):
            with _field(name):
                _require_covered(stated.date(), region, catalogue)
                times[name] = instant(stated, region.close.zone)
                if now and times[name] > now + CLOCK_SKEW:
                    raise Refusal(_ahead(times[name], region.close.zone))
                if times[name] < times["time"]:
                    raise Refusal("this is before the time at which it happened.")
    if "withdrawn" in times and details.kind == Kind.DEAL:
        raise Refusal("withdrawn: a deal cannot be. Void it instead.", field="withdrawn")
    happened = times["time"]
    received = times.get("received", max(happened, now or happened))
    return replace(details, time=happened, received=received, withdrawn=times.get("withdrawn"))


def _require_covered(day: date, region: Region, catalogue: Catalogue) -> None:
    """The calendars raise unless they cover it, and the windows on either side of it."""
    for code in filter(None, (region.schedule.calendar, region.close.day_before_in)):
        for margin in (timedelta(0), -WINDOW_MARGIN, WINDOW_MARGIN):
            catalogue.calendars[code].is_working_day(day + margin)


def _ahead(at: datetime, zone: str) -> str:
    local = at.astimezone(ZoneInfo(zone))
    return f"{local:%Y-%m-%d %H:%M} in {zone} has not happened yet. Check the date and the zone."


def instant(stated: datetime, zone: str) -> datetime:
    """A time with no offset is local to `zone`."""
    if stated.tzinfo is None:
        stated = stated.replace(tzinfo=ZoneInfo(zone))
        if stated.utcoffset() != stated.replace(fold=1).utcoffset():
            raise Refusal(f"the clocks changed in {zone} at that hour. Add the offset from UTC.")
    return stated.astimezone(UTC)


def last_at(clock: time, zone: str, now: datetime) -> datetime:
    """When the clocks in `zone` last showed that time. It is local, with no offset."""
    latest = (now + CLOCK_SKEW).astimezone(ZoneInfo(zone))
    return datetime.combine(latest.date() - timedelta(clock > latest.time()), clock)


def clean_all(
    rows: dict[str, Details], catalogues: Catalogues, *, now: datetime | None
) -> list[Details]:
    """A file's rows, or a refusal that lists the first few at fault."""
    if rows and not any(details.series for details in rows.values()):
        raise Refusal("The file does not name its series. Name it with --series.")
    cleaned, faults = [], []
    for place, details in rows.items():
        try:
            cleaned.append(clean(details, catalogues, now=now))
        except Refusal as error:
            faults.append(f"{place}, column {error}")
    if faults:
        more = [f"... and {len(faults) - 5} more."] if len(faults) > 5 else []
        raise Refusal("\n".join([*faults[:5], *more, "Nothing was stored."]))
    return cleaned
