import base64
import csv
import io
import json
from datetime import date

import pytest
from django.test import Client

from accounts.services.tokens import issue_token
from common import rates
from market_data import price_query
from proofs import manifests
from publishing.services.entitlements import entitle
from tests.api import api_client, every_row
from tests.corrections.correcting import carry_out, propose
from tests.desk import JAPAN, KOREA, utc
from tests.processes import own_redis_keys

API = "/api/v1"


def in_csv(reply):
    assert reply["Content-Type"] == "text/csv; charset=utf-8"
    return list(csv.DictReader(io.StringIO(reply.getvalue().decode())))


def test_changes_pass_over_other_peoples_rows(desk, subscriber, monkeypatch):
    monkeypatch.setattr(price_query, "STRIDE", 4)
    desk.import_prices(f"{JAPAN},2016-06-01,2016-07-H1,5.000")
    desk.import_prices(*(f"brent-dated,2016-06-{day:02},,50" for day in range(1, 21)))
    desk.import_prices(f"{KOREA},2016-06-01,2016-07-H1,-0.250")
    desk.import_prices(f"{JAPAN},2016-06-01,2016-07-H1,5.100")
    desk.import_prices("brent-dated,2016-07-01,,51")
    client = api_client(subscriber())
    expected = [(1, "5.000", 1), (22, "-0.250", 1), (23, "5.100", 2)]
    for limit in (1, 2, 3, 1000):
        rows = every_row(client, f"{API}/changes/?after=0&limit={limit}")
        assert [(row["sequence"], row["value"], row["revision"]) for row in rows] == expected
    page = client.get(f"{API}/changes/?after=1&limit=1").json()
    assert (page["results"][0]["sequence"], page["last"]) == (22, 22)
    assert client.get(f"{API}/changes/?after=23").json() == {
        "results": [],
        "next": None,
        "last": 24,
    }
    assert [row["sequence"] for row in every_row(client, f"{API}/changes/?series={KOREA}")] == [22]
    rows = in_csv(client.get(f"{API}/changes/?after=1&format=csv&limit=1"))
    assert [(row["sequence"], row["value"]) for row in rows] == [("22", "-0.250"), ("23", "5.100")]
    assert len(every_row(api_client(desk.reporter), f"{API}/changes/?limit=5")) == 24
    assert every_row(api_client(subscriber("jet", "jet-weekly")), f"{API}/changes/") == []
    lapsed = api_client(subscriber("lapsed", expiry_date=date(2017, 1, 31)))
    assert lapsed.get(f"{API}/changes/?after=1").json() == {"results": [], "next": None, "last": 1}


def test_issues_list_their_files_and_no_tag_outlives_a_change(small, subscriber, admin):
    desk, user = small, subscriber(end_date=date(2016, 12, 31))
    client = api_client(user)
    lists = [f"{API}/{each}" for each in ("prices/", "changes/", "issues/", "prices/?format=csv")]

    def statuses_after(change):
        tags = {url: client.get(url)["ETag"] for url in lists}
        change()
        return {client.get(url, headers={"If-None-Match": tags[url]}).status_code for url in lists}

    assert every_row(client, f"{API}/issues/") == []
    assert client.get(f"{API}/issues/lng-daily/2017-01-16/r1.pdf").status_code == 404
    assert statuses_after(lambda: desk.record("bid", "9.00", time="2017-01-16 16:50")) == {304}
    grant = {"organisation": user.organisation, "report": "lng-daily"}
    assert statuses_after(lambda: entitle(actor=admin, now=desk.now, **grant)) == {200}
    assert statuses_after(lambda: carry_out(desk, propose(desk, {"2017-02-H2": "9.200 T"}))) == {
        200
    }

    [issue] = every_row(client, f"{API}/issues/?report=lng-daily&limit=1")
    assert (issue["report"], issue["date"], issue["revision"]) == ("lng-daily", "2017-01-16", 2)
    files = {name: client.get(url) for name, url in issue["files"].items()}
    assert {"pdf", "csv", "xlsx", "json", "manifest", "zip"} == files.keys()
    assert {Client().get(url).status_code for url in issue["files"].values()} == {401}
    assert manifests.unverified(files["manifest"].text).issue.files == {
        f"lng-daily-20170116-r2.{name}": manifests.File.of(files[name].content)
        for name in ("pdf", "csv", "xlsx", "json")
    }
    assert json.loads(files["json"].content)["revision"] == 2
    again = client.get(issue["files"]["pdf"], headers={"If-None-Match": files["pdf"]["ETag"]})
    assert again.status_code == 304
    assert client.get(issue["files"]["pdf"], HTTP_ACCEPT="application/pdf").status_code == 200
    [original] = every_row(client, f"{API}/issues/?as_of=2017-01-16T09:00:30Z")
    assert original["revision"] == 1
    assert in_csv(client.get(f"{API}/issues/?format=csv"))[0]["pdf"] == issue["files"]["pdf"]
    assert every_row(client, f"{API}/issues/?report=jet-weekly") == []
    assert (
        in_csv(api_client(desk.editor).get(f"{API}/observations/?format=csv"))[0]["price"] == "9.55"
    )
    assert "lng-eax" in [row["code"] for row in in_csv(client.get(f"{API}/series/?format=csv"))]


def test_each_token_has_its_own_rate(reporter, settings, time_machine):
    settings.API_RATE = 2
    time_machine.move_to(utc("2026-01-05 10:00:50"), tick=False)
    client, url = api_client(reporter), f"{API}/changes/"
    assert [client.get(url).status_code for _ in range(2)] == [200, 200]
    time_machine.shift(15)
    rates._scratch.cache_clear()  # as in another process
    refused = client.get(url)
    assert (refused.status_code, refused["Retry-After"]) == (429, "45")
    assert api_client(reporter).get(url).status_code == 200
    time_machine.shift(45)
    assert client.get(url).status_code == 200


def test_redis_keeps_the_count_when_there_is_one(settings):
    with own_redis_keys() as variables:
        settings.REDIS_URL = variables["REDIS_URL"]
        prefix = variables["CLOSEMARK_REDIS_PREFIX"]
        settings.CELERY_BROKER_TRANSPORT_OPTIONS = {"global_keyprefix": prefix}
        waits = [rates.seconds_to_wait(key, most=2, now=utc("2026-01-05")) for key in "aaba"]
    assert waits[:3] == [0, 0, 0]
    assert 1 <= waits[3] <= 60


def test_a_token_is_a_basic_password_for_reading_only(reporter):
    token = issue_token(actor=None, now=utc("2017-01-01"), user=reporter, name="Excel")
    basic = base64.b64encode(f"anyone:{token}".encode()).decode()
    client = Client(headers={"Authorization": f"Basic {basic}"})
    assert client.get(f"{API}/prices/?format=csv").status_code == 200
    assert client.post(f"{API}/observations/").status_code == 401
    for header in ("Basic é", "Basic ////", ""):
        refused = Client().get(f"{API}/prices/?format=csv&token={token}", HTTP_AUTHORIZATION=header)
        assert refused.status_code == 401
        assert "Basic" in refused["WWW-Authenticate"]


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("", 404),
        ("nowhere/", 404),
        ("issues/lng-daily/2017-02-30/r1.pdf", 404),
        ("issues/?report=nowhere", 404),
        ("changes/?after=-1", 400),
        ("changes/?format=xlsx", 400),
        ("prices/?as_of=0001-01-01T00:00:00%2B05:00", 400),
    ],
)
def test_every_refusal_is_json(reporter, path, status):
    reply = api_client(reporter).get(f"{API}/{path}", HTTP_ACCEPT="text/html")
    assert (reply.status_code, bool(reply.json()["detail"])) == (status, True)
    assert Client().get(f"{API}/{path}").status_code == 401


def test_a_missing_slash_is_forgiven(reporter):
    assert api_client(reporter).get(f"{API}/prices?limit=1").url == f"{API}/prices/?limit=1"


def test_the_docs_page_describes_each_route(db):
    page = Client().get("/api/").text
    for words in ("GET /api/v1/changes/", "POST /api/v1/observations/", "<code>as_of</code>"):
        assert words in page
