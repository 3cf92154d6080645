"""The tables of the weekly, survey, contract and jet reports."""

import csv
from datetime import date
from decimal import Decimal
from io import StringIO

import pytest
from django.urls import reverse

from catalogue.definitions import Assessed
from catalogue.layouts import Matrix, PriceTable
from catalogue.reports import Report
from catalogue.selectors import catalogue_on
from catalogue.services import add_version
from catalogue.starting import new_rules
from common.canonical import canonical
from market_data.services.store import NewPrice
from market_data.services.tenders import TenderDetails, add_tender
from publishing.layout.gaps import reference_gaps
from publishing.layout.issue import BUILDERS, lay_out
from publishing.services.commentary import write_article
from tests.desk import COMPANIES, utc
from tests.publishing.layouts import texts
from tests.publishing.test_layout_trade import amend, clear

TUESDAY, FRIDAY = date(2017, 1, 17), date(2017, 1, 20)
NWE = "jet-cif-nwe"


def blocks(draft, title):
    layout = next(each for each in draft.report.tables if each.title.startswith(title))
    return list(BUILDERS[type(layout)](layout, draft))


def by_name(table):
    return {name: cells for name, *cells in texts(table)}


def priced(code, period, *figures, on=TUESDAY):
    return NewPrice(code, on, period, 1, *map(Decimal, figures), key="T")


def test_every_series_of_each_report_is_printed(desk):
    for code in ("lng-survey", "lng-weekly", "gas-contracts", "jet-weekly"):
        report = catalogue_on(desk.date).reports[code]
        printed = {
            code + suffix
            for layout in report.tables
            if isinstance(layout, PriceTable | Matrix) or hasattr(layout, "suffix")
            for code in layout.series
            for suffix in ("", getattr(layout, "suffix", ""))
        }
        beside = {"survey-fob-us-gulf-nbp"}
        assert {*report.series, *report.shows} - printed <= beside


def test_the_survey_prints_208_routes_a_selection_of_each_curve_and_no_shut_market(desk):
    desk.go_to(date(2017, 1, 30))  # Singapore keeps the Lunar New Year
    desk.import_prices(
        "brent-futures,2017-01-27,2017-03,55", "survey-des-india,2017-01-27,2017-02-H2,8"
    )
    draft = desk.draft("lng-survey")
    [freight] = blocks(draft, "Freight")
    cells = [cell for row in by_name(freight).values() for cell in row]
    assert (len(cells), cells.count("–")) == (210, 2)
    [curve] = blocks(draft, "Brent 101")
    assert [column.heading for column in curve.columns][:3] == ["", "10%", "10.5%"]
    assert list(by_name(curve))[5:13] == [
        *("Jul-17", "Q2-17", "Q3-17", "Q4-17", "Q1-18", "Sum-17", "Win-17", "2018")
    ]
    assert by_name(curve)["Apr-17"][:2] == ["5.500", "5.775"]
    assert len(draft.prices["oil-linked-101-10"]) == 71 + 21 + 10 + 5
    document = lay_out(draft)
    assert "stand in: India DES (survey), of 27 Jan 17." in " ".join(document.notices)
    titles = [table.title for table in document.tables]
    assert "Europe, delivered" in titles
    assert not {"Asia and the Middle East, delivered", "Trucked LNG"} & set(titles)


def test_a_settled_month_keeps_its_last_price_and_the_exchange_rate_of_its_time(desk):
    desk.go_to(FRIDAY)
    desk.import_prices(
        "nbp,2016-11-29,2016-12,40",
        "nbp,2016-11-30,2016-12,50",
        "fx-gbpusd,2016-11-30,spot,1.20",
        "nbp,2017-01-19,2017-02,60",
        "fx-gbpusd,2017-01-19,spot,1.30",
        "henry-hub-futures,2016-11-28,2016-12,3.232",
        "henry-hub-futures,2017-01-19,2018-07,2.9",
        "henry-hub-futures,2017-01-20,2018-07,9.9",
        "us-lng-import,2016-11-01,,4.1",
    )
    draft = desk.draft("lng-weekly")
    figure, settled, forward = blocks(draft, "NBP and Henry Hub")
    months = [point.x for point in figure.chart.traces[0].points]
    assert (months[0], months[17], months[-1], len(months)) == ("Aug-15", "Jan-17", "Jul-18", 36)
    assert by_name(settled) == {"Dec-16": ["6.000", "n/a", "3.232"]}
    assert by_name(forward) == {"Feb-17": ["7.800", "n/a", "n/a"], "Jul-18": ["n/a", "n/a", "2.9"]}
    _, imports = blocks(draft, "Henry Hub against LNG")
    assert by_name(imports) == {"Nov-16": ["n/a", "4.1"], "Dec-16": ["3.232", "n/a"]}


def test_the_weekly_lists_every_verified_trade_on_its_pages_and_in_a_file(desk, client):
    counted = desk.record("deal", "9.50", buyer="Delta", seller="Echo", note="Secret")
    distant = {"period": "2017-09", "buyer": "Delta", "seller": "Bravo", "port": "Secret jetty"}
    desk.record("deal", "-0.25", basis="nbp:2017-09", **distant)
    desk.record("deal", "-0.25", basis="nbp:2017-09", source="Bravo", **distant)  # the same deal
    desk.record("deal", "9.61", period="2017-09", confirmed="no")
    desk.record("deal", "9.62", period="2017-09", flags="wash")
    desk.publish()
    dates = {"delivery_start": date(2017, 3, 1), "delivery_end": date(2017, 3, 5)}
    details = TenderDetails(issuer="=State Gas", side="buy", terms="DES", cargoes=2, **dates)
    add_tender(actor=desk.reporter, now=desk.now, details=details)
    desk.go_to(TUESDAY)
    amend(desk, counted, port="Chita")
    clear(desk, counted, "seller")
    desk.record("deal", "9.63")  # which no editor has seen
    desk.go_to(FRIDAY)
    desk.now = utc("2017-01-20 17:00")
    issue = desk.publish("lng-weekly")

    client.force_login(desk.editor)
    file = client.get(reverse("download", args=[issue.report, issue.date, "trades.csv"]))
    assert file["Content-Type"].startswith("text/csv")
    fields = ("price", "basis", "delivery_end", "port", "buyer", "seller", "updated")
    assert [[row[name] for name in fields] for row in csv.DictReader(StringIO(file.text))] == [
        ["-0.25", "nbp:2017-09", "2017-09-30", "", "", "", "2017-01-16"],
        ["9.50", "", "2017-02-28", "Chita", "", "Echo", "2017-01-17"],
    ]
    tenders = client.get(reverse("download", args=[issue.report, issue.date, "tenders.csv"]))
    [tender] = csv.DictReader(StringIO(tenders.text))
    assert (tender["issuer"], tender["cargoes"], tender["updated"]) == (
        "'=State Gas",
        "2",
        "2017-01-16",
    )
    page = client.get(reverse("issue", args=[issue.report, issue.date])).text
    assert reverse("why", args=["lng-des-japan", date(2017, 1, 16)]) in page
    assert "As of 16 Jan 17" in page
    assert [word for word in (*COMPANIES, "Secret") if word in page + file.text] == ["Echo"]

    for friday, count in ((date(2017, 5, 26), 2), (date(2017, 6, 2), 1)):
        desk.go_to(friday)
        assert len(blocks(desk.draft("lng-weekly"), "Verified trades")[0].rows) == count


def test_jet_has_its_week_its_last_day_and_other_units(desk):
    desk.go_to(TUESDAY)
    desk.import_prices("fx-eurusd,2017-01-17,spot,1.1", "fx-eurusd,2017-01-17,close,1.245")
    draft, window = desk.draft("jet-weekly"), "2017-01-22/2017-02-01"
    draft.prices = {
        NWE: [priced(NWE, window, "500.00", "498.00", "502.00")],
        f"{NWE}-week": [priced(f"{NWE}-week", window, "497.00", "490.00", "504.00")],
    }
    monday = "2017-01-21/2017-01-31"
    draft.day_before = {NWE: {monday: priced(NWE, monday, "500.50", "499.00", "502.00")}}
    assert texts(*blocks(draft, "Jet kerosene"))[0][1:] == [
        *("$/t", "490.00", "504.00", "497.00"),
        *("-1.00", "498.00", "502.00", "n/c", "500.00", "T", "17 Jan 17"),
    ]
    # A tonne is 1.25 m³, which is 7.86228 barrels, and 2,204.62 lb.
    assert texts(*blocks(draft, "The last day's ranges"))[0][1:] == [
        *("498.00 – 502.00", "400.00 – 403.21", "63.34 – 63.85"),
        *("150.81 – 152.02", "22.59 – 22.77"),
    ]
    euro = texts(*blocks(draft, "Exchange rates"))[0]
    assert euro == ["Euro", "1.25", "$/EUR", "17 Jan 17", "About 17:15 London"]
    missing = {gap.series.code for gap in reference_gaps(draft) if "Exchange" in gap.affects}
    assert missing == {"fx-gbpusd"}


def test_evidence_explains_each_normalisation_without_the_reporters_note(desk):
    desk.go_to(TUESDAY)
    desk.now = utc("2017-01-17 18:00")
    cargo = {"series": NWE, "period": "", "delivery_start": "2017-01-24"}
    cargo |= {"delivery_end": "2017-01-26", "volume_unit": "t"}
    desk.record("deal", "500", volume="5000", adjustment="-1.5", note="Secret", **cargo)
    desk.record("bid", "497", volume="20000", **cargo)
    desk.record("offer", "503", volume="500", **cargo)
    summary, steps = blocks(desk.draft("jet-weekly"), "Evidence")
    assert by_name(summary)["CIF NWE cargoes"] == ["1", "1", "1", "0", "0", "1"]
    assert texts(steps) == [
        ["CIF NWE cargoes", "17 Jan 17", "One deal was adjusted by -1.5 $/t for size."]
    ]
    assert "Secret" not in canonical([summary, steps])


@pytest.mark.parametrize(("withheld", "change"), [((), "+20"), (("resin",), "n/a")])
def test_a_new_report_has_a_layout_in_which_a_contract_changes_by_month(desk, withheld, change):

    daily = catalogue_on(desk.date).reports["lng-daily"]
    region = catalogue_on(desk.date).assessed["lng-des-japan"].region
    series = {
        code: Assessed(
            code=code,
            name=code.capitalize(),
            unit="$/t",
            region=region,
            rules=new_rules(kind, "$/t"),
            large_move_percent=Decimal(5),
        )
        for code, kind in (("resin", "contract-reference"), ("glue", "spot-close"))
    }
    names = {"code": "resins", "name": "Resins", "description": ""}
    report = Report(**names, schedule=daily.schedule, due=daily.due, series=tuple(series))
    changes = {"series": series, "reports": {"resins": report}}
    add_version(actor=None, now=desk.now, changes=changes, effective_date=None, reason="A test")
    desk.import_prices(
        "resin,2016-12-05,2016-12,950",
        "resin,2016-12-20,2016-12,980",
        "resin,2017-01-13,2017-01,1000",
    )
    text = {"headline": "Resin", "body": "Terms changed.", "without_change": withheld}
    write_article(actor=desk.editor, now=desk.now, report="resins", on=desk.date, **text)
    draft = desk.draft("resins")
    draft.prices["resin"] = [priced("resin", "2017-01", "1000", on=desk.date)]
    document = lay_out(draft)
    assert [(each.name, each.change.text) for each in document.headlines] == [
        ("Resin", change),
        ("Glue *", "n/a"),
    ]
    assert [section.title for section in document.sections] == ["Prices", "Evidence"]
    assert [sign for sign, _ in document.legend] == ["T", "*", "n/a"]


def test_the_survey_has_weekly_prices_on_their_day_and_marks_a_judgement(desk):
    desk.go_to(date(2017, 1, 19))
    desk.import_prices("bunker-rotterdam-mgo,2017-01-19,,593", "fx-eurusd,2017-01-19,spot,1.25")
    draft, truck = desk.draft("lng-survey"), "lng-truck-northwest-europe"
    judged = priced(truck, "2017-02", "25.000", on=desk.date)._replace(judgement=True)
    draft.prices[truck] = [judged]
    assert texts(*blocks(draft, "Trucked"))[0][1:] == ["Feb-17", "25.000", "n/a", "T†"]
    # $593 for 11.86 MWh is $50, or €40, for one.
    fuels = by_name(*blocks(draft, "Fuels that compete"))
    assert fuels["Rotterdam bunker gasoil"] == ["40.000", "593.00"]
    assert blocks(draft, "Australian gas") == []
