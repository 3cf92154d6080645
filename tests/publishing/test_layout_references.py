from datetime import date

import pytest
from django.urls import reverse

from catalogue.layouts import ReferenceTable
from catalogue.selectors import catalogue_on
from market_data.services.price_imports import import_prices, read_price_file
from publishing.layout.gaps import reference_gaps, uncredited
from publishing.layout.issue import lay_out
from publishing.layout.quoting import front_periods
from tests.publishing.layouts import rows, table

KEY_PRICES = "Key oil and gas"


def gaps(desk):
    return {gap.series.code: gap for gap in reference_gaps(desk.draft())}


@pytest.mark.parametrize(
    ("code", "on", "front"),
    [
        ("nbp", "2017-01-31", "2017-02"),
        ("nbp", "2017-02-01", "2017-03"),
        ("nbp", "2022-01-03", "2022-01"),  # Singapore works, but England has its New Year holiday
        ("nbp", "2022-01-04", "2022-02"),
        ("henry-hub-futures", "2017-01-27", "2017-02"),  # January's third-last business day
        ("henry-hub-futures", "2017-01-30", "2017-03"),
        ("wti-futures", "2017-01-20", "2017-02"),  # three business days before Wednesday the 25th
        ("wti-futures", "2017-01-23", "2017-03"),
        ("wti-futures", "2017-02-21", "2017-03"),  # four before Saturday the 25th
        ("wti-futures", "2017-02-22", "2017-04"),
    ],
)
def test_front_months_roll(desk, code, on, front):
    catalogue = catalogue_on(desk.date)
    layout = next(t for t in catalogue.reports["lng-daily"].tables if isinstance(t, ReferenceTable))
    quoted = next(row for row in layout.rows if row.code == code)
    assert front_periods(quoted, date.fromisoformat(on), catalogue)[0] == front


def test_key_prices_are_converted_and_dated(desk):
    desk.import_prices(
        "nbp,2017-01-13,2017-02,50",
        "fx-gbpusd,2017-01-13,spot,1.25",
        "henry-hub-futures,2017-01-13,2017-02,3.419",
        "henry-hub-futures,2017-01-16,2017-02,9.999",
        "jcc,2016-11-01,,49.08",
        "brent-dated,2016-12-30,,54.96",
    )
    found = rows(desk, KEY_PRICES)
    # 50p a therm is £5 an MMBtu, which is $6.25.
    assert found[:2] == [
        ["NBP", "Feb-17", "6.250", "$/MMBtu", "13 Jan 17"],
        ["NBP", "Mar-17", "n/a", "$/MMBtu", ""],
    ]
    assert ["Henry Hub", "Feb-17", "3.419", "$/MMBtu", "13 Jan 17"] in found
    assert ["Japan import", "Feb-17", "n/a calc", "$/MMBtu", ""] in found
    assert found[-2:] == [
        ["JCC", "Nov-16", "49.08", "$/bbl", ""],
        ["Dated Brent", "", "54.96 stale", "$/bbl", "30 Dec 16"],
    ]


def test_bunkers_credit_their_provider_and_date_an_older_price(desk):
    text = b"series,date,value\nbunker-singapore-ifo380,2017-01-16,340\n"
    text += b"bunker-singapore-ifo180,2017-01-12,350\nbunker-singapore-mdo,2016-12-01,480\n"
    file = read_price_file(text, series=None)
    import_prices(actor=None, now=desk.now, file=file, origin="a test", provider="Fuel Co.")
    first = ["Singapore", "340", "350 12 Jan 17", "480 stale 1 Dec 16", "n/a"]
    assert rows(desk, "Bunkers")[0] == first
    assert table(desk, "Bunkers").note == "Provided by Fuel Co."
    assert uncredited(desk.draft()) == []
    desk.import_prices("bunker-houston-mgo,2017-01-16,,500")
    assert uncredited(desk.draft()) == ["Bunkers"]


def test_the_editor_sees_what_each_missing_or_stale_price_affects(desk):
    desk.import_prices("brent-dated,2016-12-30,,54.96", "jcc,2016-11-01,,49.08")
    found = gaps(desk)
    assert "jcc" not in found
    assert found["brent-dated"].date == date(2016, 12, 30)
    assert found["wti-futures"][1:4] == ("Feb-17, Mar-17", None, "Key oil and gas prices")
    assert found["nbp"].affects == "Delivered prices (23 series), Key oil and gas prices"
    assert found["nbp"].fallbacks == "Spain DES"
    assert "Key oil and gas prices" in found["fx-gbpusd"].affects
    assert "Netbacks" in found["bunker-houston-ifo380"].affects
    assert found["bunker-houston-mgo"].affects == "Bunkers"


def test_the_publishing_page_lists_gaps_and_undrawable_characters(desk, client):
    desk.write(body="東京 was quiet.")
    client.force_login(desk.editor)
    page = client.get(reverse("publish", args=["lng-daily", desk.date])).text
    assert "WTI futures" in page
    assert "Leaves n/a in Key oil and gas prices." in page
    assert "U+6771" in page


def test_a_stale_input_of_a_calculation_is_dated_in_the_notices(desk):
    desk.import_prices("nbp,2017-01-13,2017-03,50", "fx-gbpusd,2016-12-01,spot,1.25")
    assert lay_out(desk.draft()).notices[-1].endswith("use Pound sterling of 1 Dec 16.")
