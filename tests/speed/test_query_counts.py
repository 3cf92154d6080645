"""Each main page asks the database no more for a busy desk than for a quiet one."""

from datetime import date, timedelta

from django.db import connection
from django.test.utils import CaptureQueriesContext

from accounts.services.people import organisation_named
from audit.models import Entry
from common.seeking import first_dates, last_dates, values_of
from compliance.trail import search
from market_data.models import Price
from publishing.services.entitlements import entitle
from tests.desk import INDIA, JAPAN, KOREA, MONDAY, utc

BOARD = f"/board/lng-daily/{MONDAY}/"
MOST = {"board": 50, "sign-off": 38, "series": 17, "audit": 14, "record": 35}


def add_to(desk, days):
    for code in (JAPAN, KOREA):
        desk.import_prices(*(f"{code},{MONDAY - timedelta(n)},2017-02-H2,9.5" for n in days))
        for n in days:
            desk.record("bid", f"9.4{n}", series=code)
            desk.record("offer", f"9.6{n}", series=code)


def test_the_main_pages(desk, person, admin, compliance, signed_in, time_machine):
    desk.now = utc(f"{MONDAY} 08:00")
    time_machine.move_to(desk.now)
    customer = organisation_named(actor=None, now=desk.now, name="Customer")
    entitle(actor=admin, now=desk.now, organisation=customer, report="lng-daily")
    subscriber = person("subscriber", "subscriber", organisation=customer)
    pages = {
        "board": (signed_in(desk.reporter), BOARD),
        "sign-off": (signed_in(desk.editor), f"{BOARD}sign-off/asia/"),
        "series": (signed_in(subscriber), f"/portal/series/{JAPAN}/"),
        "audit": (signed_in(compliance), "/audit/?action=observation"),
        "record": (signed_in(desk.reporter), f"/record/?series={JAPAN}"),
    }

    def count(client, path):
        with CaptureQueriesContext(connection) as queries:
            assert client.get(path).status_code == 200
        return len(queries)

    add_to(desk, [3])
    quiet = {name: count(*page) for name, page in pages.items()}
    add_to(desk, range(4, 12))
    assert {name: count(*page) for name, page in pages.items()} == quiet
    assert {name: quiet[name] for name in MOST if quiet[name] > MOST[name]} == {}


def test_a_rare_audit_match_skips_the_entries_between(
    desk, compliance, monkeypatch, django_assert_max_num_queries
):
    monkeypatch.setattr(search, "WINDOW", 2)
    trained = list(Entry.objects.filter(action="training.recorded").order_by("-sequence"))
    assert len(trained) == 2
    with django_assert_max_num_queries(9):
        assert list(search.matching({"action": "Training"}, reader=compliance)) == trained


def test_seeking_finds_each_series_own_ends(desk):
    desk.import_prices(
        f"{JAPAN},2017-01-10,2017-02-H2,9.5",
        f"{JAPAN},2017-01-13,2017-02-H2,9.6",
        f"{KOREA},2017-01-11,2017-02-H2,9.7",
    )
    codes, prices = [JAPAN, KOREA, INDIA], Price.objects.all()
    assert first_dates(prices, codes) == {JAPAN: date(2017, 1, 10), KOREA: date(2017, 1, 11)}
    assert last_dates(prices, codes) == {JAPAN: date(2017, 1, 13), KOREA: date(2017, 1, 11)}
    assert last_dates(prices.filter(date__lt="2017-01-11"), codes) == {JAPAN: date(2017, 1, 10)}
    assert last_dates(prices.none(), codes) == last_dates(prices, []) == {}
    assert values_of(Price, "series") == [JAPAN, KOREA]
