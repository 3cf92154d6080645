"""The survey, long-term charter and jet markets as shipped, each case worked by hand."""

import csv

import pytest
from django.urls import reverse

from catalogue.starting import new_rules
from market_data.models import Observation
from tests.commands import run_json
from tests.desk import MONDAY

SINGAPORE, NWE, INDIA = "jet-fob-singapore", "jet-cif-nwe", "survey-des-india"
CARGO_DAYS = "2017-01-31/2017-02-15"


@pytest.fixture
def propose(db, tmp_path):
    def propose(series, *rows, on="2017-01-16", **common):
        """Returns the first period as "value low high key", and each row's reasons."""
        usual = {"kind": "deal", "confirmed": "yes", "firm": "yes", "time": f"{on} 12:00"}
        rows = [usual | {"source": f"Firm {n}"} | common | row for n, row in enumerate(rows)]
        path = tmp_path / "rows.csv"
        with path.open("w", newline="") as file:
            writer = csv.DictWriter(file, sorted({name for row in rows for name in row}))
            writer.writeheader()
            writer.writerows(rows)
        answer = run_json("propose", series, path, "--on", on)
        first = (answer["periods"][0][name] for name in ("value", "low", "high", "key"))
        return " ".join(filter(None, first)), [" ".join(row["reasons"]) for row in answer["rows"]]

    return propose


@pytest.fixture
def client(desk, signed_in, time_machine):
    time_machine.move_to(desk.now)
    return signed_in(desk.reporter)


def loading(start, end):
    return {"delivery_start": f"2017-{start}", "delivery_end": f"2017-{end}"}


def test_the_periods_of_dated_examples(db):
    expected = {
        (INDIA, "2012-04-10"): "2012-05-H1 2012-05-H2 2012-06-H1 2012-06-H2",
        ("survey-swap-northeast-asia", "2012-12-03"): "2013-03 2013-04 2013-05",
        ("survey-des-iberia", "2017-02-14"): "2017-03-H1 2017-03-H2",
        ("survey-fob-trinidad", "2017-02-15"): "2017-03-H2 2017-04-H1 2017-04-H2",
        ("gas-victoria", "2017-01-27"): "2017-02",
        ("jet-us-gulf", "2017-01-17"): "2017-01-19/2017-01-29",
        ("jet-cfr-japan", "2017-01-16"): "2017-02-13/2017-02-27",
    }
    found = {each: " ".join(run_json("periods", each[0], "--on", each[1])) for each in expected}
    assert found == expected


def test_ports_go_by_either_reports_name(propose):
    def reasons(series, period, *ports, **more):
        rows = ({"port": port} for port in ports)
        return propose(series, *rows, period=period, price=9, **more)[1]

    half = "2017-02-H2"
    japan = ("Shimizu-Sodeshi", "Higashi-Niigata", "Futtsu", "Jiangsu", "Zhejiang", "Joetsu")
    assert reasons("survey-des-northeast-asia", half, *japan) == [""] * 5 + ["port"]
    assert reasons("survey-des-middle-east", half, "Dubai", "Dahej") == ["", "port"]
    assert reasons("survey-des-iberia", half, "Mugardos") == [""]
    britain = ("Milford Haven", "South Hook", "Teesside")
    assert reasons("survey-des-northwest-europe", half, *britain) == ["", "", "port"]
    assert reasons("lng-des-china", "2017-03", "Jiangsu", "Tianjin") == ["", "port"]
    assert reasons("lng-des-britain", "2017-03", *britain, time="2017-01-13 12:00") == ["", "", ""]
    assert reasons("lng-des-japan", "2017-03", *japan[:3], "Hibiki") == ["", "", "", "port"]


def test_february_splits_after_the_14th(propose):
    row = {"price": 9, "period": "2017-02-H2", **loading("02-15", "02-15")}
    assert propose(INDIA, row) == ("9.000 T", [""])


def test_northeast_asia_counts_its_two_parts(propose):
    rows = [
        {"series": "survey-des-china", "price": "9.0"},
        {"series": "survey-des-japan-korea-taiwan", "price": "9.2"},
        {"series": INDIA, "price": "8.0"},
    ]
    assert propose("survey-des-northeast-asia", *rows, period="2017-02-H2") == (
        "9.100 T",
        ["", "", ""],
    )


def test_victoria_weights_a_weeks_deals_and_adds_the_tariff_to_them_alone(propose):
    value, reasons = propose(
        "gas-victoria",
        {"price": "8.00", "volume": 100, "port": "Longford", "time": "2017-01-16 09:00"},
        {"price": "8.20", "volume": 300, "port": "Pakenham", "wobbe": 52},
        {"kind": "view", "price": "8.10", "port": "Iona"},
        {"kind": "view", "price": "8.30", "time": "2017-01-19 14:00"},
        {"price": "8.00", "volume": 99},
        {"price": "8.00", "wobbe": "45.9"},
        {"price": "8.00", "flags": "interruptible"},
        on="2017-01-20",
        period="2017-02",
    )
    # Trade is (8.1288 × 100 + 8.2208 × 300) / 400 = 8.1978, and the survey 8.10.
    assert value == "8.149 T"
    assert reasons == ["", "", "", "outside-window", "volume", "off-spec", "off-spec"]


def test_a_truck_week_runs_from_friday_and_takes_other_sizes_at_half_weight(propose):
    value, reasons = propose(
        "lng-truck-northwest-europe",
        {"price": "22.0", "volume": 19, "time": "2017-01-13 09:00"},
        {"price": "22.5", "volume": 10, "adjustment": "-0.2", "note": "Half a load"},
        {"price": "22.0", "volume": 21},
        {"price": "22.0", "time": "2017-01-12 16:30"},
        on="2017-01-19",
        period="2017-02",
    )
    # (22.0 + 22.3 / 2) / 1.5
    assert (value, reasons) == ("22.100 T", ["", "", "volume", "outside-window"])


def test_a_long_term_fixture_lasts_one_to_seven_years_and_starts_within_two(propose):
    value, reasons = propose(
        "charter-long-term-pacific",
        {"charter_days": 365, "price": 60000, "time": "2017-01-16 12:00"},
        {"charter_days": 2555, "price": 61001, "period": "2018-12"},
        {"charter_days": 364},
        {"charter_days": 2920},
        {"period": "2019-02"},
        on="2017-01-20",
        **{"period": "2017-06", "price": 60000},
    )
    assert (value, reasons) == ("60501 T", ["", "", "off-spec", "off-spec", "outside-period"])


def test_a_bare_future_is_its_front_month_and_europe_takes_the_mean_premium(desk, propose):
    # January gasoil stops trading on Thursday the 12th.
    desk.import_prices(
        "gasoil-futures,2017-01-12,2017-01,480",
        "gasoil-futures,2017-01-12,2017-02,485",
        "gasoil-futures,2017-01-13,2017-02,490",
    )
    rows = [{"price": premium} for premium in (20, 21, 25)]
    common = {"basis": "gasoil-futures", **loading("01-20", "01-22")}
    assert propose(NWE, *rows, on="2017-01-12", **common)[0] == "502.00 500.00 505.00 T"
    assert propose(NWE, *rows, on="2017-01-13", **common)[0] == "512.00 510.00 515.00 T"


def test_heating_oil_in_dollars_takes_a_differential_in_cents(desk, propose):
    desk.import_prices("heating-oil-futures,2017-01-17,2017-02,1.6486")
    value, reasons = propose(
        "jet-us-gulf",
        {"price": "-12.25", **loading("01-21", "01-31")},
        {"price": "-11", "received": "2017-01-17 17:01", **loading("01-21", "01-25")},
        on="2017-01-17",
        basis="heating-oil-futures",
    )
    assert value == "152.61 152.61 152.61 T"  # the cycle runs past the window, but stands alone
    assert reasons == ["", "late"]


def test_japan_is_singapore_plus_freight_unless_it_trades(desk, propose):
    desk.import_prices(
        f"{SINGAPORE},2017-01-16,{CARGO_DAYS},65.00", "freight-singapore-chiba,2017-01-13,,12.00"
    )
    row = {"price": "67", **loading("02-15", "02-17")}
    # A barrel weighs 0.158987 × 0.8 t, so freight is $1.526275 a barrel.
    assert propose("jet-cfr-japan", row | {"confirmed": "no"})[0] == "66.53 66.53 66.53 S"
    assert propose("jet-cfr-japan", row)[0] == "67.00 67.00 67.00 T"


def test_an_agreement_and_its_ruling_carry_to_later_days(desk):
    rules = new_rules("contract-reference", "$/bbl")
    desk.change_catalogue("series", SINGAPORE, rules=rules)
    terms = {"series": SINGAPORE, "period": "2017-01", "seller": "Bravo"}
    desk.record("deal", "60", buyer="Alpha", **terms)
    doubted = desk.record("deal", "60", buyer="Delta", **terms)
    desk.rule(doubted, admit=False)
    desk.go_to(MONDAY.replace(day=18))
    assert desk.values(SINGAPORE) == {"2017-01": "n/a"}
    desk.record("deal", "60", buyer="Echo", **terms)
    assert desk.values(SINGAPORE) == {"2017-01": "60.00 T"}


def test_a_range_is_shown_and_moved_by_its_ends(desk, client):
    desk.record("bid", "65.05", series=SINGAPORE, period=CARGO_DAYS)
    desk.record("offer", "65.40", series=SINGAPORE, period=CARGO_DAYS)
    url = reverse("market", args=[SINGAPORE, MONDAY])
    page = client.get(url)
    assert "65.05 – 65.40" in page.text
    assert "lean towards" not in page.text
    typed = {"low": "65.10", "high": "65.35", "key": "B", "reason": "Talk narrowed"}
    fields = {f"{name}-{CARGO_DAYS}": text for name, text in typed.items()}
    assert client.post(url, fields | {"seen": page.context["form"]["seen"].value()}).url == url
    [value] = desk.market(SINGAPORE).outcome.values
    assert f"{value.low} {value.value} {value.high}" == "65.10 65.23 65.35"


def test_the_votes_divide_by_type_of_source(desk, client):
    desk.record("bid", "9.00", series=INDIA)
    desk.record("view", "9.10", series=INDIA, source="Charlie")
    desk.record("view", "9.20", series=INDIA, source="Delta")
    desk.record("offer", "9.30", series=INDIA, source="Delta", time="2017-01-16 13:00")
    votes = client.get(reverse("market", args=[INDIA, MONDAY])).context["votes"]
    assert [
        (each.source_type, each.bids.number, float(each.bids.mean), each.offers.number)
        for each in votes
    ] == [("buyer", 1, 9.0, 0), ("trader", 2, 9.15, 2)]


def test_capture_offers_a_markets_own_fields_and_takes_a_premium(desk, client):

    def offered(series):
        page = client.get(reverse("capture"), {"series": series}).text
        names = ("as_premium", "port", "charter_days", "wobbe")
        return [name for name in names if f'name="{name}"' in page]

    assert offered(NWE) == ["as_premium"]
    assert offered("gas-victoria") == ["port", "wobbe"]
    assert offered("survey-charter-east-dfde") == ["charter_days"]
    fields = {"series": NWE, "kind": "bid", "price": "21", "source": "Alpha", "as_premium": "on"}
    assert client.post(reverse("capture"), fields | {"period": "2017-02"}).status_code == 302
    assert Observation.objects.get().basis == "gasoil-futures"
