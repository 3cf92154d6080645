from datetime import date
from decimal import Decimal

from assessments.services.signing import close_early
from catalogue.layouts import Heading, Matrix, PriceTable
from market_data.services.openings import OpeningDetails, add_opening
from market_data.services.store import NewPrice
from market_data.services.tenders import TenderDetails, add_tender
from market_data.services.vessels import VesselDetails, add_vessel
from publishing.layout.issue import lay_out
from publishing.layout.matrices import matrix
from publishing.layout.price_tables import price_tables
from tests.desk import INDIA, JAPAN, MONDAY, utc
from tests.publishing.layouts import rows, texts


def priced(code, period, value, low=None, high=None):
    figures = (each and Decimal(each) for each in (value, low, high))
    return NewPrice(code, date(2017, 1, 16), period, 1, *figures, key="T")


def test_every_price_of_the_report_is_printed(desk):
    report = desk.draft().report
    shown = {
        code + suffix
        for layout in report.tables
        if isinstance(layout, PriceTable | Matrix)
        for code in layout.series
        for suffix in ("", *(each.suffix for each in getattr(layout, "beside", ())))
    }
    assert set(report.series) - shown == {"lng-japan-import"}  # which is among the key prices


def test_a_delivered_price_has_its_spread_beside_it(desk):
    desk.import_prices("nbp,2017-01-13,2017-03,50", "fx-gbpusd,2017-01-13,spot,1.25")
    desk.record("deal", "9.10", series=INDIA, period="2017-03")
    india = next(row for row in rows(desk, "Asia and the Middle East") if row[0] == "India")
    assert india[1:6] == ["9.100", "n/a", "T", "n/a", "2.850"]  # NBP is $6.25


def test_a_range_has_a_change_on_each_side(desk):
    draft = desk.draft()
    draft.prices = {INDIA: [priced(INDIA, "2017-03", "9.5", "9.2", "9.8")]}
    draft.previous = {INDIA: {"2017-03": priced(INDIA, "2017-03", "9.5", "9.3", "9.7")}}
    [table] = price_tables(PriceTable(title="Ranges", series=(INDIA,)), draft)
    assert texts(table) == [["India", "-0.1", "9.2", "9.8", "+0.1", "9.5", "T"]]


def test_a_reference_price_among_the_desks_own_is_credited(desk):
    draft = desk.draft()
    own = priced(INDIA, "2017-03", "9.5", "9.2", "9.8")._replace(note="Not a provider")
    draft.prices = {INDIA: [own]}
    draft.shown = {"brent-dated": [priced("brent-dated", "", "54.3")._replace(note="Crude Data")]}
    layout = PriceTable(title="Mixed", series=(INDIA, "brent-dated"), arrange="list")
    [table] = price_tables(layout, draft)
    assert table.note == "Provided by Crude Data."
    assert texts(table)[1][6] == "54.3"


def test_many_periods_are_split_between_tables_or_run_down_the_page(desk):
    draft = desk.draft()
    draft.prices = {JAPAN: [priced(JAPAN, f"2017-{n:02}", str(n)) for n in range(1, 13)]}
    tables = list(price_tables(PriceTable(title="Curve", series=(JAPAN,)), draft))
    assert [texts(table)[0][1::3] for table in tables] == [
        ["1", "2", "3", "4"],
        ["5", "6", "7", "8"],
        ["9", "10", "11", "12"],
    ]
    [down] = price_tables(PriceTable(title="C", series=(JAPAN,), arrange="down", first=2), draft)
    assert [row[:2] for row in texts(down)] == [["Jan-17", "1"], ["Feb-17", "2"]]


def test_the_best_netback_is_marked_in_the_costs_too_and_never_guessed(desk):
    draft = desk.draft()
    values = {
        "netback-trinidad": ("8", "9"),
        "shipping-trinidad": ("1", "2"),
        "netback-us-gulf": ("8", None),
        "shipping-us-gulf": ("1", None),
    }
    draft.prices = {
        (code := f"{start}-{market}-tfde"): [priced(code, "2017-03", value)]
        for start, pair in values.items()
        for market, value in zip(("spain", "japan"), pair, strict=True)
    }
    layout = Matrix(
        title="Costs",
        pattern="shipping-COLUMN-ROW-tfde",
        best_by="netback-COLUMN-ROW-tfde",
        rows=(Heading("spain", "Spain"), Heading("japan", "Japan")),
        columns=(Heading("trinidad", "Trinidad"), Heading("us-gulf", "US Gulf")),
    )
    assert texts(*matrix(layout, draft)) == [["Spain", "1", "1"], ["Japan", "★ 2", "n/a"]]


def test_notices_name_each_root_cause_once(desk):
    notices = " ".join(lay_out(desk.draft()).notices)
    assert notices.count("Japan DES") == 1
    assert notices.count("NBP") == 1
    assert len(notices) < 2500


def test_the_history_chart_stops_at_the_issue(desk):
    desk.import_prices(
        "lng-eax,2017-01-12,2017-03,9.0",
        "lng-eax,2017-01-12,2017-02-H1,9.9",
        "lng-eax,2017-01-12,2017-02,9.7",
    )
    points = lay_out(desk.draft()).front[0].chart.traces[0].points
    assert [(each.x, each.y) for each in points] == [
        ("2017-01-12", Decimal("9.7")),
        ("2017-01-16", None),
    ]


def test_tenders_and_vessels(desk):
    by = {"actor": desk.reporter, "now": desk.now}
    tender = TenderDetails(
        issuer="State Gas",
        side="buy",
        terms="DES",
        cargoes=2,
        delivery_start=date(2017, 3, 1),
        delivery_end=date(2017, 4, 5),
        closing_date=date(2017, 1, 20),
    )
    add_tender(**by, details=tender)
    vessel = add_vessel(**by, details=VesselDetails(name="Polar One", capacity=160000))
    opening = OpeningDetails(
        controller="Owners",
        start_date=date(2017, 2, 1),
        end_date=date(2017, 2, 10),
        location="Singapore",
        tank_state="cold",
    )
    add_opening(**by, vessel=vessel, details=opening)
    assert rows(desk, "Tenders") == [
        ["State Gas", "Buy", "DES", "", "2", "1 Mar – 5 Apr 17", "20 Jan 17", "Open"]
    ]
    assert rows(desk, "Vessels") == [
        ["Polar One", "Owners", "1–10 Feb 17", "10 days", "160,000", "Singapore", "Cold"]
    ]


def test_a_charter_rate_and_its_change_have_their_thousands_marked(desk):
    code = "charter-mid-term-tfde"
    desk.import_prices(f"{code},2017-01-13,2017-01-13/2017-02-22,49750")
    draft = desk.draft()
    draft.prices = {code: [priced(code, "2017-01-16/2017-02-25", "48225")]}
    [table] = price_tables(PriceTable(title="Hire", series=(code,)), draft)
    assert texts(table) == [["Mid-term TFDE", "48,225", "-1,525", "T"]]


def test_the_issue_says_that_the_atlantic_closed_on_the_working_day_before(desk):
    assert lay_out(desk.draft()).closes == (
        "Closes: 16:30 Singapore time on 16 Jan (Asia); 16:30 London time on 13 Jan (Europe); "
        "14:30 New York time on 13 Jan (Americas)."
    )


def test_the_front_page_says_that_a_market_closed_early(desk):
    at = utc(f"{MONDAY} 07:00")
    close_early(actor=desk.editor, now=at, on=MONDAY, series=[JAPAN], reason="A typhoon")
    closes = lay_out(desk.draft()).closes
    assert closes.startswith("Usual closes: 16:30 Singapore time on 16 Jan (Asia);")
    assert closes.endswith("Some markets closed early, as the notices say.")
