import json

import pytest
from django.core.management import CommandError

from audit.models import Entry
from sources.models import Company
from sources.services import companies
from tests.commands import run, run_json
from tests.desk import JAPAN, KOREA
from tests.shared import shared_file

HEADER = "kind,period,price,unit,basis,port,source,confirmed,firm,time"


@pytest.fixture
def propose(db, tmp_path):
    def propose(series, *rows):
        path = tmp_path / "rows.csv"
        path.write_text("\n".join([HEADER, *rows, ""]))
        answer = run_json("propose", series, path, "--on", "2017-01-16")
        values = {each["period"]: (each["value"], each["key"]) for each in answer["periods"]}
        return values, [each["reasons"] for each in answer["rows"]]

    return propose


@pytest.mark.parametrize("name", ["value-japan", "survey-india", "range-singapore"])
def test_a_worked_case_and_that_it_stores_nothing(db, name):
    case = json.loads(shared_file(f"cases/{name}.json").read_text())
    entries = Entry.objects.count()
    answer = run_json(
        "propose", case["series"], shared_file(f"cases/{name}.csv"), "--on", case["on"]
    )
    periods = {each["period"]: each for each in answer["periods"]}
    for expected in case["periods"]:
        assert {field: periods[expected["period"]][field] for field in expected} == expected
    assert answer["rows"] == case["rows"]
    assert (Entry.objects.count(), Company.objects.count()) == (entries, 0)


def test_without_json_it_prints_tables(db):
    printed = run("propose", JAPAN, shared_file("cases/value-japan.csv"), "--on", "16 Jan 2017")
    assert "2017-03-H1  8.928  T" in printed
    assert "held      through-market" in printed


def test_times_are_in_the_markets_zone_and_ports_have_aliases(propose):
    values, reasons = propose(
        "lng-des-spain",
        "deal,2017-03,6.40,,,mugardos,Alpha,yes,,2017-01-13 16:30",
        "deal,2017-03,6.50,,,,Alpha,yes,,2017-01-13 16:31",
        "deal,2017-03,6.60,,,Gate,Alpha,yes,,2017-01-13 12:00",
    )
    assert reasons == [[], ["outside-window"], ["port"]]
    assert values == {"2017-03": ("6.400", "T"), "2017-04": ("6.400", "I")}


def test_a_floating_price_takes_the_basis_and_the_rate_at_the_close(desk, propose):
    desk.import_prices(
        "ttf,2017-01-13,2017-03,20",
        "ttf,2017-01-16,2017-03,30",
        "fx-eurusd,2017-01-12,spot,1.05",
        "brent-futures,2017-01-13,2017-03,55",
    )
    values, _ = propose(
        "lng-des-spain",
        "deal,2017-03,-0.35,,ttf:2017-03,,Alpha,yes,,2017-01-13 12:00",
        "deal,2017-04,11,%,brent-futures:2017-03,,Alpha,yes,,2017-01-13 12:00",
    )
    # €20/MWh is 20 × 1.05 × 0.293071 = $6.154491/MMBtu.
    assert values == {"2017-03": ("5.804", "T"), "2017-04": ("6.050", "T")}


def test_stored_prices_give_the_fallbacks_and_the_jump(desk, propose):
    desk.import_prices(
        f"{JAPAN},2017-01-13,2017-02-H2,9.40",
        f"{JAPAN},2017-01-16,2017-02-H2,9.60",
        f"{KOREA},2017-01-13,2017-02-H2,9.35",
        f"{KOREA},2017-01-12,2017-03-H1,9.00",
    )
    values, reasons = propose(KOREA, "deal,2017-03-H1,10.36,,,,Alpha,yes,,2017-01-16 12:00")
    assert reasons == [["jump"]]
    assert values["2017-02-H2"] == ("9.550", "S")
    assert values["2017-03-H1"] == ("9.000", "F")


def test_a_company_that_the_desk_knows_must_be_verified(desk, propose):
    companies.company_named(actor=desk.reporter, now=desk.now, name="Pending")
    rows = [f"deal,2017-03,9,,,,{name},yes,,2017-01-16 12:00" for name in ("pending", "Stranger")]
    assert propose(JAPAN, *rows)[1] == [["unverified-source"], []]


@pytest.mark.parametrize(
    ("series", "row", "message"),
    [
        (JAPAN, "swap,2017-03,9,,,,Alpha,yes,,2017-01-16 12:00", "Row 2.*kind: “swap”"),
        (JAPAN, "deal,2017-03,9x,,,,Alpha,yes,,2017-01-16 12:00", "9x"),
        (JAPAN, "deal,2017-03,€9,,,,Alpha,yes,,2017-01-16 12:00", "in EUR"),
        (JAPAN, "deal,2017-03,9,,,,,yes,,2017-01-16 12:00", "source: this is required"),
        ("lng-des-japn", "", "Did you mean lng-des-japan"),
        ("lng-eax", "", "is a calculated series"),
    ],
)
def test_refusals_name_the_cause(propose, series, row, message):
    with pytest.raises(CommandError, match=message):
        propose(series, row)
