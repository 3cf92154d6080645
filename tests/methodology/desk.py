"""Series and observations for tests of the core. The companies are invented."""

from datetime import date, datetime, time, timedelta
from decimal import Decimal as D
from itertools import count
from zoneinfo import ZoneInfo

from msgspec.structs import replace

from methodology.assess import assess
from methodology.inputs import CurvePoints, Inputs, Reading, Row, Window
from methodology.rules import Fuel, PeriodRule, Rules, Size, Thresholds

SINGAPORE = ZoneInfo("Asia/Singapore")
TODAY, FRIDAY = date(2017, 1, 16), date(2017, 1, 13)
FEB2, MAR1, MAR2, APR1, APR2 = "2017-02-H2", "2017-03-H1", "2017-03-H2", "2017-04-H1", "2017-04-H2"
CARGO_DAYS = "2017-01-31/2017-02-15"

THRESHOLDS = Thresholds(
    quote_hours=D(8),
    large_multiple=D(3),
    lone_minimum_multiple=D(4),
    jump_percent=D(15),
    outside_range_percent=D(2),
    outlier_percent=D(5),
    outlier_minimum=3,
    far_quote_percent=D(5),
    normalised_weight=D("0.5"),
    survey_spread_percent=D(5),
    range_deals=3,
    range_width_percent=D(2),
)
LNG = Fuel(mmbtu_per_m3=D(23), tonnes_per_m3=D("0.45"))
FRONT_MONTHS = PeriodRule("months", 1, 2, roll_day=16)
VALUE = Rules(
    method="value",
    unit="$/MMBtu",
    periods=PeriodRule("half-months", 2, 6),
    months=FRONT_MONTHS,
    thresholds=THRESHOLDS,
    fuel=LNG,
    wide_spread=D("0.10"),
    sizes=(Size("m3", D(30_000), D(266_000)),),
    basis_port="Tokyo Bay",
    ports={"Chita": D(0), "Oita": D("0.05")},
    admits_late=True,
)
MONTHLY = replace(VALUE, periods=FRONT_MONTHS, months=None)
SURVEY = replace(
    VALUE,
    method="survey",
    periods=PeriodRule("half-months", 2, 5, february_split=14),
    months=None,
    sizes=(Size("m3", D(138_000), D(155_000)),),
    admits_late=False,
)
RANGE = Rules(
    method="range",
    unit="$/bbl",
    periods=PeriodRule("window", 15, 30),
    thresholds=THRESHOLDS,
    fuel=Fuel(tonnes_per_m3=D("0.8")),
    sizes=(Size("bbl", D(100_000), D(250_000)), Size("t", D(12_500))),
)
_ids = count(1)


def at(clock, day=TODAY):
    return datetime.combine(day, time.fromisoformat(clock), SINGAPORE)


def row(kind, price, clock="12:00", **fields):
    """Unless told otherwise, a sound row for March H1 from companies seen nowhere else."""
    number = next(_ids)
    for name in ("volume", "adjustment", "dollar_price", "wobbe"):
        if name in fields:
            fields[name] = D(fields[name])
    happened = fields.pop("time", None) or at(clock)
    usual = {"source": f"company-{number}", "received": happened, "firm": True, "confirmed": True}
    if "delivery_start" not in fields:
        usual["period"] = MAR1
    return Row(id=number, kind=kind, price=D(price), time=happened, **usual | fields)


def _maker(kind):
    return lambda *args, **fields: row(kind, *args, **fields)


deal, bid, offer, view, spread = map(_maker, ("deal", "bid", "offer", "view", "spread"))


def days(start, end):
    return {
        "delivery_start": date.fromisoformat(f"2017-{start}"),
        "delivery_end": date.fromisoformat(f"2017-{end}"),
    }


def reading(value, unit="$/MMBtu", day=FRIDAY, low=None, high=None):
    return Reading(D(value), unit, day, low and D(low), high and D(high))


def spot(rate):
    return CurvePoints(TODAY, {"spot": D(rate)})


def inputs(*rows, rules=VALUE, on=TODAY, close="16:30", **fields):
    closes_at = at(close, on)
    window = Window(closes_at - timedelta(days=3), closes_at, closes_at)
    return Inputs(series="here", date=on, rules=rules, rows=rows, **{"window": window} | fields)


def run(*rows, **fields):
    return assess(inputs(*rows, **fields))


def reasons(*rows, **fields):
    """Each row's reasons as one string, which is empty for a counted row."""
    return [" ".join(result.reasons) for result in run(*rows, **fields).rows]


def values(*rows, **fields):
    return {value.period: value for value in run(*rows, **fields).values}


def brief(value):
    """As "9.550 B", with a "?" after a judgement, which must always come with its reason."""
    assert value.reason or not value.judgement
    ends = "" if value.low is None else f" {value.low}..{value.high}"
    text = "n/a" if value.value is None else f"{value.value}{ends} {value.key}"
    return text + "?" * value.judgement


def result(*rows, period=MAR1, **fields):
    return brief(values(*rows, **fields)[period])
