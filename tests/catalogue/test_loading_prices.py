"""Assessed loading prices, reloads and charter rates."""

from decimal import Decimal

import pytest

from common.refusals import Forbidden
from methodology.inputs import Decision
from tests.catalogue.prices import BUNKERS, CHARTERS, LOADING, PROMPT, change, delivered
from tests.commands import run_json
from tests.desk import JAPAN, MONDAY, utc
from tests.snapshots import remembered

AFRICA = "lng-fob-west-africa"
HEADER = "kind,price,delivery_start,delivery_end,source,confirmed,firm,time"


def propose(tmp_path, series, columns, *rows):
    file = tmp_path / "heard.csv"
    file.write_text("\n".join([f"{HEADER},{columns}", *rows, ""]))
    found = run_json("propose", series, file, "--on", MONDAY)
    value = found["periods"][0]
    return (value["period"], value["value"], value["key"]), [r["reasons"] for r in found["rows"]]


@pytest.fixture
@remembered
def quiet(desk):
    """Every market carries Friday's prices forward."""
    friday = [row.replace(f",{MONDAY},", ",2017-01-13,") for row in (*delivered(), *CHARTERS)]
    desk.import_prices(*friday, *BUNKERS)
    return desk


def test_propose_falls_back_on_the_netback_of_stored_prices(desk, tmp_path):
    # The voyage that test_calculated.py works by hand, from another port.
    change(desk, "distances", "North West Shelf | Tokyo Bay", {"open-sea": 6600})
    desk.import_prices(*delivered(), *CHARTERS, *BUNKERS)
    indication = "bid,8,2017-02-10,2017-02-12,A,,no,2017-01-16 12:00,"
    found = propose(tmp_path, "lng-fob-australia", "port", indication)
    assert found == ((LOADING, "8.208", "S"), [["not-firm"]])


def test_a_signature_lapses_with_the_netback_and_not_with_other_markets(quiet):
    market = quiet.market(AFRICA)
    assert market.netback.destination == "Japan"
    assert quiet.values(AFRICA) == {LOADING: f"{market.netback.best.value} S"}
    quiet.submit(AFRICA)
    quiet.sign(AFRICA)
    quiet.record("deal", "6.1", series="lng-des-india", period="2017-03")
    assert quiet.market(AFRICA).state == "signed"
    quiet.record("deal", "8.9", period="2017-03-H1")
    assert quiet.market(AFRICA).state == "outdated"


@pytest.mark.parametrize(
    ("series", "period", "price"),
    [(JAPAN, "2017-03-H1", "8.9"), ("charter-prompt-pacific-tfde", PROMPT, "31000")],
)
def test_an_editor_cannot_sign_a_netback_that_rests_on_their_work(quiet, series, period, price):
    quiet.record("deal", price, series=series, period=period, by=quiet.editor)
    quiet.submit(AFRICA)
    with pytest.raises(Forbidden, match="which it falls back on"):
        quiet.sign(AFRICA)


def test_a_reporters_own_figure_outlasts_a_later_close(quiet):
    quiet.now = utc("2017-01-13 17:00")
    assert quiet.market(AFRICA).netback.moves_until == "Asia"
    quiet.submit(AFRICA, {LOADING: Decision(Decimal("7.1"), "F", "A tender points here.")})
    quiet.sign(AFRICA)
    quiet.go_to(MONDAY)
    quiet.record("deal", "8.9", period="2017-03-H1")
    assert (quiet.market(AFRICA).state, quiet.values(AFRICA)) == ("signed", {LOADING: "7.100 F"})


def test_a_spread_to_a_loading_price_makes_no_circle(quiet):
    quiet.record("spread", "1", basis=f"lng-fob-australia:{LOADING}")
    assert quiet.market("lng-fob-australia").netback.destination == "Japan"


def test_charter_screening(db, tmp_path):
    def fixture(rate, days, built, size, start="2017-02-01", adjustment=","):
        terms = f"{days},{built},{size},{adjustment}"
        return f"deal,{rate},{start},{start},A,yes,,2017-01-16 12:00,{terms}"

    columns = "charter_days,built,volume,adjustment,note"
    rows = [
        fixture(40000, 90, 1990, 177000),
        fixture(41001, 91, 2010, 160000),
        fixture(39000, 30, 1989, 160000),
        fixture(39500, 30, 2010, 210000),
        fixture(42001, 30, 2010, 210000, adjustment="-1000,Larger ship"),
        fixture(39800, 30, 2010, 160000, start="2017-02-26"),
        fixture(39900, 366, 2010, 125000),
    ]
    spec, size, late = ["off-spec"], ["volume"], ["outside-period"]
    value, reasons = propose(tmp_path, "charter-prompt-atlantic-tfde", columns, *rows)
    assert (value, reasons) == ((PROMPT, "40501", "T"), [[], spec, spec, size, [], late, spec])
    value, reasons = propose(tmp_path, "charter-mid-term-steam", columns, *rows[:2], rows[-1])
    assert (value, reasons) == ((PROMPT, "41001", "T"), [spec, [], spec])


def test_reload_screening(db, tmp_path):
    def cargo(price, size, port, flags=""):
        return f"deal,{price},2017-02-10,2017-02-12,A,yes,,2017-01-13 12:00,{size},{port},{flags}"

    rows = [
        cargo("7.00", 80000, "Gate"),
        cargo("7.05", 79999, "Zeebrugge"),
        cargo("7.10", 40000, "Zeebrugge", "part-cargo"),
        cargo("7.15", 140000, "Zeebrugge", "in-tank"),
        cargo("7.20", 140000, "Sines"),
    ]
    value, reasons = propose(tmp_path, "lng-reload-northwest-europe", "volume,port,flags", *rows)
    assert value == ("2017-02", "7.050", "T")
    assert reasons == [[], ["volume"], [], ["in-tank"], ["port"]]
    value, _ = propose(tmp_path, "lng-reload-spain", "volume,port,flags", *rows)
    assert value == ("2017-01-31/2017-03-02", "7.200", "T")
