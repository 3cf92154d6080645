from datetime import date

import pytest

from accounts.services.people import organisation_named
from common.refusals import Forbidden
from publishing.services.entitlements import entitle
from tests.api import api_client, every_row
from tests.desk import JAPAN
from tests.small_report import only_east_asia
from tests.snapshots import remembered

PRICES = "/api/v1/prices/"
FRONT = f"{PRICES}?series={JAPAN}&period=2017-02-H2"


@pytest.fixture
@remembered
def history(desk):
    """Japan is published on the 16th and 17th, and signed but not published on the 18th."""
    only_east_asia(desk)
    desk.import_prices("brent-dated,2017-01-13,,55.4")
    for day, price in ((16, "9.55"), (17, "9.60"), (18, "9.65")):
        desk.go_to(date(2017, 1, day))
        desk.record("deal", price)
        desk.publish() if day < 18 else desk.make_ready()
    return desk


def test_subscribers_read_what_is_published_for_their_dates(history, subscriber, person, signed_in):
    readers = {
        subscriber("all"): [16, 17],
        subscriber("later", start_date=date(2017, 1, 17)): [17],
        subscriber("earlier", end_date=date(2017, 1, 16)): [16],
        subscriber("expired", expiry_date=date(2017, 1, 31)): [],
        person("unentitled", "subscriber"): [],
    }
    for user, days in readers.items():
        browser = signed_in(user)
        for day in (16, 17, 18):
            for ending in ("/", ".pdf", ".csv"):
                status = browser.get(f"/issues/lng-daily/2017-01-{day}{ending}").status_code
                assert status == (200 if day in days else 404), (user, day, ending)
        rows = every_row(api_client(user), f"{PRICES}?limit=10000")
        assert sorted({int(row["date"][-2:]) for row in rows}) == days


def test_prices_are_filtered_paged_and_seen_as_of_a_time(history, subscriber):
    client = api_client(subscriber("all"))
    first, second = every_row(client, f"{FRONT}&limit=1")
    assert (first["value"], first["key"], first["revision"], first["low"]) == (
        "9.550",
        "T",
        1,
        None,
    )
    assert (second["date"], second["published_at"]) == ("2017-01-17", "2017-01-17T09:00:00.000000Z")
    assert every_row(client, f"{FRONT}&from=2017-01-17") == [second]
    assert every_row(client, f"{FRONT}&as_of=2017-01-17T08:59:59Z") == [first]
    assert every_row(client, f"{FRONT}&as_of=2017-01-17T09:59:59+01:00") == [first]
    assert every_row(client, f"{FRONT}&as_of=2017-01-17 09:59:59+01:00") == [first]
    both = f"{PRICES}?series={JAPAN},lng-eax"
    assert every_row(client, f"{both}&limit=3") == every_row(client, both)
    assert len(every_row(client, both)) == 2 * 2 * 7


def test_prices_come_as_one_csv_file_too(history, subscriber):
    client = api_client(subscriber("later", start_date=date(2017, 1, 17)))
    for reply in (client.get(f"{FRONT}&format=csv"), client.get(FRONT, HTTP_ACCEPT="text/csv")):
        header, row = reply.getvalue().decode().splitlines()
        assert header.startswith("series,date,period,value,low,high,key,revision,published_at")
        assert row.startswith("lng-des-japan,2017-01-17,2017-02-H2,9.600,,,T,1,2017-01-17T09:00")


def test_a_reference_series_is_for_staff_unless_it_may_be_passed_on(desk, subscriber):
    desk.import_prices("brent-dated,2017-01-13,,55.4")
    client, url = api_client(subscriber("all")), f"{PRICES}?series=brent-dated"
    assert every_row(api_client(desk.reporter), url)[0]["value"] == "55.4"
    assert client.get(url).status_code == 404
    assert "brent-dated" not in [row["code"] for row in every_row(client, "/api/v1/series/")]
    desk.change_catalogue("series", "brent-dated", redistribute=True)
    assert every_row(client, url)[0]["value"] == "55.4"
    assert "brent-dated" in [row["code"] for row in every_row(client, "/api/v1/series/?limit=300")]


@pytest.mark.parametrize(
    "query",
    [
        "from=soon",
        "as_of=25:61",
        "limit=0",
        "limit=x",
        "cursor=%21",
        "period=%00",
        "from=2018-01-01&to=2017-01-01",
    ],
)
def test_a_bad_query_is_refused(reporter, query):
    reply = api_client(reporter).get(f"{PRICES}?{query}")
    assert reply.status_code == 400
    assert reply.json()["detail"]


def test_only_an_admin_grants_a_report(desk):
    organisation = organisation_named(actor=None, now=desk.now, name="Customer")
    with pytest.raises(Forbidden):
        entitle(actor=desk.editor, now=desk.now, organisation=organisation, report="lng-daily")
