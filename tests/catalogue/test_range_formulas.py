from datetime import date, timedelta

import pytest

from common.refusals import Refusal
from tests.catalogue.prices import change
from tests.commands import run, run_json

TUESDAY = date(2017, 1, 17)
MONTH = [{"kind": "months", "first": 0, "last": 0}]


def figures(code, on=TUESDAY):
    (row,) = run_json("calculate", code, "--on", on)
    return row["low"], row["value"], row["high"]


@pytest.fixture
def cargoes(desk, tmp_path):
    """Ranges by day of January. The issue of the 10th was the year's first."""
    ranges = {3: (300, 310), 10: (400, 600), 11: (500, 504), 13: (510, 521), 17: (505, 507)}
    lines = ["date,period,value,low,high"]
    for number, (low, high) in (ranges | {18: (1, 999)}).items():
        day = date(2017, 1, number)
        lines.append(f"{day},{day + timedelta(5)}/{day + timedelta(15)},{low + 1},{low},{high}")
    (tmp_path / "jet.csv").write_text("\n".join(lines) + "\n")
    run("import_prices", tmp_path / "jet.csv", "--series", "jet-cif-nwe")
    freight = "freight-augusta-rotterdam"
    desk.import_prices(f"{freight},2017-01-03,,15", f"{freight},2017-01-13,,20.255")
    return desk


def test_the_week_runs_from_the_previous_issue(cargoes):
    assert figures("jet-cif-nwe-week") == ("500.00", "510.50", "521.00")
    assert figures("jet-cif-nwe-week", "2017-01-10") == ("300.00", "450.00", "600.00")
    assert figures("jet-fob-ara-week") == (None, None, None)
    assert run_json("calculate", "jet-cif-nwe-week", "--on", "2017-01-03") == []  # no issue


def test_the_mediterranean_netback_and_its_week(cargoes):
    assert figures("jet-fob-med") == ("484.75", "485.75", "486.75")
    # The 11th is 485 to 489, and the 13th 489.745 to 500.745.
    assert figures("jet-fob-med-week") == ("484.75", "492.75", "500.75")
    cargoes.import_prices("jet-fob-med,2017-01-11,2017-01-16/2017-01-26,480")
    assert figures("jet-fob-med-week")[0] == "480.00"


def add(desk, formula, unit="$/t"):
    entry = {"kind": "calculated", "code": "new", "name": "New", "unit": unit, "periods": MONTH}
    change(desk, "series", "new", entry | {"formula": formula})


def test_a_margin_takes_each_feedstock_at_its_yield(cargoes):
    cargoes.import_prices("gasoil,2017-01-16,,400", "brent-dated,2017-01-17,,50")
    terms = [
        {"series": "gasoil"},
        {"series": "jet-cif-nwe", "weight": "-0.5"},
        {"series": "brent-dated", "weight": "-2", "unit": "$/bbl"},
    ]
    add(cargoes, {"type": "linear", "terms": terms})
    # The feedstock's high gives the margin's low: 400 - 253.5 - 100.
    assert figures("new") == ("46.50", "47.00", "47.50")


def test_a_distribution_indicator_follows_the_latest_price(cargoes):
    terms = [{"series": "jet-cif-nwe", "latest": True}]
    add(cargoes, {"type": "linear", "terms": terms, "constant": "-30"})
    assert figures("new", "2017-01-16") == ("480.00", "481.00", "491.00")


LINKED = {
    "type": "futures-linked",
    "futures": "brent-futures",
    "percent": 10,
    "calendar": "england",
}


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        (LINKED | {"futures": "jcc"}, "needs a series with an expiry rule in place of jcc"),
        (LINKED | {"structure": "60"}, "should be like 601"),
        (LINKED | {"calendar": "mars"}, "unknown calendar, mars"),
        ({"type": "linear", "terms": []}, "has no terms"),
        ({"type": "converted", "of": "ttf"}, "cannot convert ttf"),
        ({"type": "week-range", "of": "jet-fob-singapore", "report": "jet-weekly"}, "same unit"),
    ],
)
def test_a_formula_states_what_is_wrong_with_it(desk, formula, words):
    with pytest.raises(Refusal, match=words):
        add(desk, formula)
