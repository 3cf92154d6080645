import re
from decimal import Decimal

import pytest
from django.core.management import CommandError
from hypothesis import given
from hypothesis import strategies as st

from catalogue.layers import assemble
from catalogue.selectors import catalogue_on
from catalogue.shipped import shipped_entries
from methodology.freight import Closure, Way, pair, sail
from tests.catalogue.prices import change
from tests.commands import run, run_json
from tests.desk import MONDAY
from tests.shared import shared_file

SPARK = (
    "--distance 15855 --speed 17 --port-days 2 --spare-days 3 --whole-days --size 174000 "
    "--fill 98.5 --boil-off 0.085 --heel 1000 --port-charges 294008 --hire 74750 --lng-price 11.675"
)
PRICES = ("--hire", 35000, "--lng-price", 9, "--bunker-price", 320)


@pytest.fixture(scope="module")
def shipped():
    return assemble(1, [shipped_entries()])


def test_the_published_voyage(db):
    voyage = run_json("freight", *SPARK.split())
    assert (voyage["days"], voyage["delivered"], voyage["freight"]) == ("83", "3640864", "2.677")
    assert (voyage["bunkers"], voyage["netback"]) == (None, None)
    assert "no bunkers are counted" in run("freight", *SPARK.split())


def test_shares_of_bunkers_and_gas(db):
    # 10 days each way. Loaded 3,493,700, of which 0.1% × 22 days × 0.5 = 38,430.7 is used.
    # Cash: -1,000 × 22 + 300,000 + 122 × 0.5 × 20 × 300.
    arguments = "--vessel dfde --distance 4680 --hire -1000 --lng-price 10 --bunker-price 300"
    voyage = run_json("freight", *arguments.split(), "--des-price", 10)
    assert (voyage["delivered"], voyage["cash"]) == ("3455269", "644000.00")
    assert (voyage["freight"], voyage["netback"]) == ("0.298", "9.706")


def test_the_cheapest_open_way_is_named(desk):
    panama = catalogue_on(MONDAY).canals["panama"]
    change(desk, "canals", "panama", panama.with_closure(Closure(MONDAY, MONDAY)))

    def way(on, *prices):
        return run_json("freight", "--from", "sabine pass", "--to", "Tokyo", "--on", on, *prices)

    assert way("2017-01-15", *PRICES)["way"] == way("2017-01-17", *PRICES)["way"] == "Via Panama"
    # Suez saves 3 days and 5 of bunkers: about $400,000 here, against its toll of $600,000.
    assert way(MONDAY, *PRICES)["way"] == "Open sea"
    assert way(MONDAY, *PRICES, "--hire", 200000)["way"] == "Via Suez"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("", "Give either a distance"),
        ("--from Arzew", "Give either a distance"),
        ("--distance -5", "distance cannot be"),
        ("--distance 900000", "use up the whole cargo"),
        ("--distance 100 --speed 0", "speed must be more than 0"),
        ("--distance 100 --fill 101", "cannot be over 100"),
        ("--distance 100 --vessel sail", "tfde, steam, dfde"),
        ("--from Arzev --to Dahej", "Did you mean Arzew"),
        ("--from Chita --to Dahej", "No distance is listed"),
    ],
)
def test_an_impossible_voyage_is_refused(db, arguments, message):
    with pytest.raises(CommandError, match=message):
        run("freight", *PRICES, *arguments.split())


def test_distances_agree_with_the_methodology(shipped):
    text = shared_file("methodology/freight.md").read_text().partition("| From | To |")[2]
    rows = re.findall(r"^\| ([A-Z].*?) \| (.*?) \|(.*?)\|(.*?)\|(.*?)\|$", text, re.MULTILINE)
    assert len(rows) == 6
    for one, other, *cells in rows:
        ways = zip(("open-sea", "suez", "panama"), cells, strict=True)
        expected = {way: int(cell.replace(",", "")) for way, cell in ways if cell.strip()}
        listed = {way: int(miles) for way, miles in shipped.distances[pair(one, other)].items()}
        assert listed == pytest.approx(expected, rel=0.05)


def test_every_route_has_an_open_sea_way_that_no_canal_lengthens(shipped):
    for code, ways in shipped.distances.items():
        assert ways["open-sea"] == max(ways.values()), code


def test_every_delivered_market_port_can_be_reached_from_every_load_port(shipped):
    markets = (each for code, each in shipped.assessed.items() if "-des-" in code)
    ports = {port for each in markets for port in (each.rules.basis_port, *each.rules.ports)}
    routes = {pair(a, b) for a in shipped.freight.bunkers for b in ports - {None, a}}
    assert pair("Bonny Island", shipped.port_named("Mugardos")) in routes
    assert routes - shipped.distances.keys() == set()


def test_ain_sukhna_lies_south_of_the_canal(shipped):
    assert set(shipped.distances[pair("Ain Sukhna", "Ras Laffan")]) == {"open-sea"}
    from_algeria = shipped.distances[pair("Ain Sukhna", "Arzew")]
    assert from_algeria["suez"] < 2000 < 10000 < from_algeria["open-sea"]


@given(
    miles=st.integers(0, 20000),
    more=st.integers(1, 5000),
    hire=st.integers(0, 300000),
    bunkers=st.integers(0, 1500),
    price=st.decimals(0, 80, places=3),
    vessel=st.sampled_from(["tfde", "steam", "dfde"]),
)
def test_a_longer_voyage_never_raises_a_netback(shipped, miles, more, hire, bunkers, price, vessel):
    costs = {"hire": Decimal(hire), "bunker_price": Decimal(bunkers)}
    near, far = (
        sail(shipped.vessels[vessel], Way(Decimal(distance)), **costs).netback(price)
        for distance in (miles, miles + more)
    )
    assert far <= near
