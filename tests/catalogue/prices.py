"""A day's prices for Monday 16 January 2017, as rows for `desk.import_prices`."""

from catalogue.selectors import catalogue_on
from catalogue.services import add_version
from catalogue.timetable import periods_of
from tests.desk import MONDAY

LOADING, PROMPT = "2017-02-05/2017-02-25", "2017-01-16/2017-02-25"
JAPAN_CURVE = {"2017-02-H2": "9.500", "2017-03-H1": "8.800", "2017-03-H2": "8.500"}
JAPAN_CURVE |= {"2017-03": "8.650"}
HIRE = {"atlantic-tfde": 40000, "pacific-tfde": 30000}
HIRE |= {"atlantic-steam": 24000, "pacific-steam": 20000}
BUNKERS = [
    f"bunker-{port}-ifo380,2017-01-13,,320"
    for port in ("singapore", "houston", "rotterdam", "fujairah")
]
CHARTERS = [f"charter-prompt-{name},{MONDAY},{PROMPT},{rate}" for name, rate in HIRE.items()]


def delivered(*, but=()):
    """Japan is far above every other market, at 6.000."""
    return [
        f"{code},{MONDAY},{period.label},"
        + (JAPAN_CURVE.get(period.label, "8.000") if code == "lng-des-japan" else "6.000")
        for code, series in catalogue_on(MONDAY).assessed.items()
        if code.startswith("lng-des-") and code not in but
        for period in periods_of(series, MONDAY)
    ]


def change(desk, kind, code, entry, on=None):
    add_version(
        actor=None, now=desk.now, changes={kind: {code: entry}}, effective_date=on, reason="A test"
    )
