from decimal import Decimal

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from publishing.entitlements import Reader
from publishing.portal.watchlist import unwatch, watch, watched
from tests.desk import JAPAN, KOREA

PAGE = f"/portal/series/{JAPAN}/"


@pytest.fixture
def prices(desk):
    desk.import_prices(
        f"{JAPAN},2017-01-10,2017-02-H1,9.000",
        f"{JAPAN},2017-01-11,2017-02-H1,9.500",
        f"{JAPAN},2017-01-11,2017-02-H2,9.400",
        f"{JAPAN},2017-01-13,2017-02-H2,10.000",
        f"{KOREA},2017-01-13,2017-02-H2,10.250",
        "fx-eurusd,2017-01-11,spot,1.25",
        "fx-eurusd,2017-01-16,spot,1.987",
        "ttf,2017-01-13,2017-02,20",
        "brent-dated,2017-01-13,,55.4",
    )
    return desk


def values(reply):
    return [None if row.value is None else str(row.value) for row in reply.context["page"]]


def test_history_rolls_or_holds_its_period_and_converts(prices, subscriber, signed_in):
    browser = signed_in(subscriber())
    assert values(browser.get(PAGE)) == ["10.000", "9.500", "9.000"]
    assert values(browser.get(PAGE, {"period": "2017-02-H2"})) == ["10.000", "9.400"]
    # 10 / 1.25 / 0.293071 = 27.2971, and 9.5 gives 25.9323. The 10th has no rate yet.
    euros = browser.get(PAGE, {"unit": "€/MWh"})
    assert values(euros) == ["27.297", "25.932", None]
    assert "1.25 $/EUR of 11 Jan 17" in euros.text
    assert "1.987" not in euros.text
    curves = browser.get(f"{PAGE}curves/", {"dates": "2017-01-11, 2017-01-12"}).context["curves"]
    assert [(label, [c and c.value for c in cells]) for label, cells in curves.rows()] == [
        ("2017-02-H1", [Decimal("9.5"), None]),
        ("2017-02-H2", [Decimal("9.4"), None]),
    ]


def test_each_series_converts_over_its_own_half_of_february(desk, signed_in):
    """The rate rises by 0.01 a day. 1 February is 19 days on, and the 14th is 32."""
    rates = {JAPAN: "1.26", "survey-des-china": "1.255", "survey-fob-atlantic": "1.255"}
    desk.import_prices("fx-eurusd,2017-01-13,spot,1.00", "fx-eurusd,2017-01-13,2M,1.59")
    desk.import_prices(*(f"{code},2017-01-13,2017-02-H1,9" for code in rates))
    browser = signed_in(desk.reporter)
    for code, rate in rates.items():
        [row] = browser.get(f"/portal/series/{code}/", {"unit": "€/MWh"}).context["page"]
        assert f", {rate} $/EUR" in row.basis


def test_a_spread_is_in_one_unit_or_refused(prices, signed_in):
    browser = signed_in(prices.reporter)
    assert values(browser.get(f"{PAGE}spread/", {"other": KOREA})) == ["-0.250", None, None]
    # 10 - 20 × 1.25 × 0.293071 = 2.673225
    assert values(browser.get(f"{PAGE}spread/", {"other": "ttf"}))[0] == "2.673"
    refused = browser.get(f"{PAGE}spread/", {"other": "brent-dated"})
    assert refused.status_code == 400
    assert "in $/bbl, and the desk has no factor between the two" in refused.text


def test_bad_questions_are_explained(prices, signed_in):
    browser = signed_in(prices.reporter)
    for query in (
        "?start=soon",
        "?start=0001-01-01",
        "?start=1990-01-01&end=2017-01-01",
        "?start=2017-02-01&end=2017-01-01",
        "?unit=$/day",
        "?period=%00",
        "curves/?dates=x",
        "average/?month=2017-Q1",
        "average/?start=2017-01-01",
        "average/?month=2150-01",
        "average.csv?as_of=25:61",
    ):
        reply = browser.get(PAGE + query)
        assert reply.status_code == 400, query
        assert reply.context["form"].errors, query


def test_a_watchlist_compares_each_period_with_itself(prices, subscriber):
    user, now = subscriber(), prices.now

    def rows():
        with CaptureQueriesContext(connection) as queries:
            found = watched(user, Reader(user, now.date()))
        return [(str(row.price.value), row.change.text) for row in found], len(queries)

    for _ in range(2):
        watch(actor=user, now=now, series=JAPAN)
    one, queries = rows()
    assert one == [("10.000", "+0.600")]
    watch(actor=user, now=now, series=JAPAN, period="2017-02-H1")
    watch(actor=user, now=now, series=KOREA)
    assert rows() == ([*one, ("9.500", "+0.500"), ("10.250", "n/a")], queries)
    unwatch(actor=user, now=now, series=JAPAN)
    assert rows()[0] == [("9.500", "+0.500"), ("10.250", "n/a")]
