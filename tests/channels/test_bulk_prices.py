"""Prices by the thousand: in, page by page, and out."""

import csv
import io
import json
from datetime import date, timedelta
from decimal import Decimal

import pytest
from django.core.management import call_command
from django.db import connection
from django.test.utils import CaptureQueriesContext
from hypothesis import given, settings
from hypothesis import strategies as st

from audit.batches import line_of
from common import long_downloads
from common.canonical import canonical
from market_data import price_query
from market_data.models import Price
from market_data.services.store import NewPrice, append_prices
from tests.api import api_client, every_row
from tests.desk import JAPAN, KOREA, utc

PRICES = "/api/v1/prices/"
FIRST = date(2016, 1, 1)


def store(*prices, at="2017-01-02 08:00"):
    append_prices(prices, "prices.imported", actor=None, now=utc(at))


def history(code, days, revision=1, period="2017-03"):
    return [
        NewPrice(code, FIRST + timedelta(day), period, revision, Decimal(f"{revision}.{day:03}"))
        for day in range(days)
    ]


def printed(*arguments):
    call_command("prices", *arguments, stdout=(output := io.StringIO()))
    return output.getvalue()


def queries_in(work):
    with CaptureQueriesContext(connection) as made:
        work()
    return len(made)


def test_pages_give_each_price_once_at_its_last_revision(desk, subscriber):
    # More revisions of one price than a first read holds, and a series with no period.
    store(*(price for revision in range(1, 31) for price in history(JAPAN, 2, revision)))
    store(*history(JAPAN, 1, period="2017-04"), *history(KOREA, 2, period=""))
    expected = [
        (JAPAN, "2016-01-01", "2017-03", "30.000"),
        (JAPAN, "2016-01-01", "2017-04", "1.000"),
        (JAPAN, "2016-01-02", "2017-03", "30.001"),
        (KOREA, "2016-01-01", None, "1.000"),
        (KOREA, "2016-01-02", None, "1.001"),
    ]
    client = api_client(subscriber())
    for limit in (1, 3):
        rows = every_row(client, f"{PRICES}?series={KOREA},{JAPAN}&limit={limit}")
        assert [(r["series"], r["date"], r["period"], r["value"]) for r in rows] == expected


@pytest.mark.parametrize("note", ['=1, "é"\n\\.\n\\N', ""])
def test_a_row_is_stored_and_printed_to_the_letter(desk, note):
    price = NewPrice(JAPAN, FIRST, "", 1, Decimal("-0.250"), None, Decimal("1E+3"), "T", True, note)
    store(price)
    assert Price.objects.values_list(*NewPrice._fields).get() == price
    row = {
        **{"series": JAPAN, "date": "2016-01-01", "period": None, "value": "-0.250", "low": None},
        **{"high": "1000", "key": "T", "revision": 1},
        **{"published_at": "2017-01-02T08:00:00.000000Z", "origin": "published"},
        "note": note or None,
    }
    client = api_client(desk.editor)
    assert every_row(client, PRICES) == [row | {"unit": "$/MMBtu"}]
    assert printed(JAPAN, "--json") == json.dumps([row], indent=1) + "\n"
    text = client.get(f"{PRICES}?format=csv").getvalue().decode()
    [cells] = csv.DictReader(io.StringIO(text))
    assert (cells["value"], cells["low"], cells["note"]) == ("-0.250", "", note and f"'{note}")


def test_a_file_is_read_as_it_is_sent_and_shows_one_moment(desk, subscriber, monkeypatch):
    monkeypatch.setattr(price_query, "PAGE", 2)
    store(*history(JAPAN, 5))
    chunks = iter(api_client(subscriber()).get(f"{PRICES}?series={JAPAN}&format=csv"))
    begun = next(chunks) + next(chunks)
    store(*history(JAPAN, 6, revision=2))
    rest = []
    assert queries_in(lambda: rest.extend(chunks)) == 2
    rows = csv.DictReader(io.StringIO(b"".join([begun, *rest]).decode()))
    assert [row["value"] for row in rows] == ["1.000", "1.001", "1.002", "1.003", "1.004"]


def test_the_command_prints_page_after_page(desk, monkeypatch):
    monkeypatch.setattr(price_query, "PAGE", 2)
    assert printed(JAPAN, "--json") == "[]\n"
    store(*history(JAPAN, 4), history(JAPAN, 5)[4]._replace(value=None, note="Late"))
    values = ["1.000", "1.001", "1.002", "1.003"]
    assert [row["value"] for row in json.loads(printed(JAPAN, "--json"))] == [*values, None]
    heading, *lines = printed(JAPAN).splitlines()
    assert [line[heading.index("value") :].split()[0] for line in lines] == [*values, "n/a"]
    assert lines[-1][heading.index("note") :] == "Late"
    [month] = json.loads(printed(JAPAN, "--average", "month", "--json"))
    assert (month["value"], month["days"]) == ("1.0015", 4)


def test_long_files_leave_threads_for_everyone_else(desk, monkeypatch):
    monkeypatch.setattr(long_downloads, "FROM_ROWS", 2)
    store(*history(JAPAN, 3), *history(KOREA, 2))
    client, url = api_client(desk.editor), f"{PRICES}?format=csv&series="
    unread = [client.get(url + JAPAN) for _ in range(long_downloads.AT_ONCE)]
    refused = client.get(url + JAPAN)
    assert (refused.status_code, refused["Retry-After"]) == (429, "30")
    assert client.get(url + KOREA).getvalue().count(b"\n") == 3
    unread.pop().getvalue()
    for reply in [client.get(url + JAPAN), *unread]:
        assert reply.getvalue().count(b"\n") == 4


def test_more_rows_take_no_more_queries(desk, subscriber):
    def imported(first, days):
        rows = (f"brent-dated,{first + timedelta(day)},,50.{day}" for day in range(days))
        return queries_in(lambda: desk.import_prices(*rows))

    imported(date(2014, 1, 1), 1)  # which loads the catalogue
    assert imported(date(2015, 1, 1), 2) == imported(FIRST, 300) <= 15  # with PostgreSQL's locks
    store(*history(JAPAN, 300), *history(KOREA, 300))
    client = api_client(subscriber())
    first = f"{PRICES}?series={JAPAN},{KOREA}&limit=200"
    second = client.get(first).json()["next"]
    assert [queries_in(lambda url=url: client.get(url)) for url in (first, second)] == [5, 6]


def test_an_unknown_parameter_is_refused_by_name(desk):
    client = api_client(desk.editor)
    routes = ["prices/", "changes/", "series/", "issues/", "observations/", "schema/"]
    replies = [client.get(f"/api/v1/{route}?form=2017-01-01") for route in routes]
    replies.append(client.post("/api/v1/observations/?form=1"))
    for reply in replies:
        assert (reply.status_code, reply.json()["field"]) == (400, "form")
    assert "'form'. This route takes series, from, to, period" in replies[0].json()["detail"]


def test_the_api_names_no_option_of_a_command(desk):
    client = api_client(desk.reporter)
    detail = client.get(f"{PRICES}?from=03/04/2017").json()["detail"]
    assert detail.endswith("2017-03-04 (mdy). Write it as YYYY-MM-DD.")
    text = f"series,kind,period,price,source,time\n{JAPAN},bid,2017-05,9,A,03/04/2017 10:00\n"
    reply = client.post("/api/v1/observations/files/", {"file": io.BytesIO(text.encode())})
    assert reply.json()["detail"].endswith("Or give the field “date_order”.")


@settings(max_examples=30, deadline=None)
@given(st.lists(st.none() | st.booleans() | st.integers() | st.text()))
def test_a_batch_line_is_canonical_text(row):
    row += ["".join(map(chr, [*range(160), 0x2028, 0x1F600])), 2**70]
    assert line_of(row) == f"{canonical(row)}\n".encode()
