from datetime import date
from decimal import Decimal

import pytest
import time_machine
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from audit.models import Entry
from market_data.models import Award, Clearance, Observation, Price, Tender
from market_data.vessels import open_vessels
from tests.desk import MONDAY, utc
from tests.market_data.lists import add_award, add_opening, add_tender, add_vessel, clear

LISTS = ["references", "bunkers", "tenders", "openings", "fleet", "named-deals", "named-quotes"]


@pytest.fixture(autouse=True)
def monday():
    with time_machine.travel(utc("2017-01-16 09:30"), tick=False):
        yield


@pytest.fixture
def client(desk, signed_in):
    return signed_in(desk.reporter)


def send(client, page, /, *args, **changes):
    """Opens a form, changes some fields, and sends it back."""
    url = reverse(page, args=args)
    shown = {field.name: field.value() for field in client.get(url).context["form"]}
    data = {name: "" if value is None else value for name, value in (shown | changes).items()}
    return client.post(url, data)


def fill_lists(desk, name):
    add_award(desk, add_tender(desk, issuer=name))
    add_opening(desk, add_vessel(desk, name), controller=name)
    clear(desk, desk.record("bid", "9.4", buyer=name), "buyer")


def test_a_tender_is_added_amended_awarded_and_corrected(client):
    dates = {"delivery_start": "16 Feb 2017", "delivery_end": "2017-02-20"}
    send(client, "add-tender", issuer="Alpha", side="buy", terms="DES", status="open", **dates)
    tender = Tender.objects.get()
    send(client, "amend-tender", tender.pk, cargoes="2", reason="Its notice")
    heard = {"series": "lng-des-japan", "source": "Charlie", "time": "2017-01-16 12:00"}
    send(client, "record-award", tender.pk, winner="Bravo", winner_confirmed="on", **heard)
    page = client.get(reverse("tender", args=[tender.pk])).text
    assert "cargoes from n/a to 2" in page
    assert "A deal with no price yet" in page

    award = Award.objects.get()
    assert "number alone" in send(client, "amend-award", award.pk, price="€30", reason="So").text
    send(client, "amend-award", award.pk, price="9.55", price_confirmed="on", reason="Both agree")
    deal = Observation.objects.get()
    assert (deal.price, deal.time) == (Decimal("9.55"), utc("2017-01-16 04:00"))
    send(client, "cancel-award", award.pk, reason="Fell through")
    send(client, "void-tender", tender.pk, reason="Never issued")
    assert (Observation.objects.get().voided_at, Tender.objects.get().voided_at) == (
        (utc("2017-01-16 09:30"),) * 2
    )


def test_a_vessel_is_added_listed_and_taken_off(client):
    send(client, "add-fleet-vessel", name="Petrel", owner="Skua", capacity="160000")
    [vessel] = client.post(reverse("fleet"), {"words": "pet"}).context["vessels"]
    send(client, "edit-fleet-vessel", vessel.pk, name="Shag")
    send(client, "add-opening", vessel.pk, start_date="2017-01-20")
    send(client, "edit-opening", open_vessels(MONDAY)[0].id, tank_state="inert")
    [listed] = open_vessels(MONDAY)
    assert (listed.name, listed.controller, listed.tank_state) == ("Shag", "Skua", "inert")
    send(client, "end-opening", listed.id, reason="Fixed")
    assert open_vessels(MONDAY) == []


def test_the_naming_pages_show_what_would_print_and_record_the_look(desk, client):
    deal = desk.record("deal", "9.5", buyer="Alpha", seller="Bravo")
    firm = desk.record("bid", "9.4")
    desk.record("bid", "9.3", firm="no")
    desk.record("bid", "9.3", series="lng-des-india", period="2017-03")

    def printed():
        [(_, _, parties)] = client.get(reverse("named-deals")).context["rows"]
        return [party.printed for party in parties]

    send(client, "clear-name", deal.pk, "seller", grounds="Press release")
    assert printed() == ["Undisclosed", "Bravo"]
    send(client, "take-back-name", Clearance.objects.get().pk, reason="They asked")
    assert printed() == ["Undisclosed", "Undisclosed"]
    assert client.get(reverse("named-quotes")).context["page"].rows == [firm]
    assert Entry.objects.filter(action="sources.viewed").count() == 3


def test_the_bunker_grid_stores_what_was_typed_with_its_provider(client):
    assert [len(cells) for _, cells in client.get(reverse("bunkers")).context["rows"]] == [4] * 4
    typed = {"price-bunker-houston-mgo": "512.50", "price-bunker-singapore-ifo380": "345"}
    assert "required" in send(client, "bunkers", **typed).text
    assert "not come yet" in send(client, "bunkers", date="2071-01-16", provider="P", **typed).text
    send(client, "bunkers", provider="Pipit", **typed)
    assert set(Price.objects.values_list("series", "date", "value", "note")) == {
        ("bunker-houston-mgo", MONDAY, Decimal("512.5"), "Pipit"),
        ("bunker-singapore-ifo380", MONDAY, Decimal(345), "Pipit"),
    }


def test_a_curve_is_typed_and_revised_under_the_rules_of_an_import(client):
    send(client, "reference", "ttf", **{"price-1": "20.1", "price-2": "19.8"})
    send(client, "reference", "ttf", **{"price-2": "19.9", "period-8": "Q3 2017", "price-8": "17"})
    assert (
        "Row 8: It has no period"
        in send(client, "reference", "ttf", **{"price-9": "1", "price-8": "1", "period-8": ""}).text
    )
    history = client.get(reverse("reference", args=["ttf"])).context["history"]
    assert [(price.period, str(price.value), replaced) for price, replaced in history] == [
        ("day-ahead", "20.1", False),
        ("2017-02", "19.9", False),
        ("2017-02", "19.8", True),
        ("2017-Q3", "17", False),
    ]


def test_a_curve_keeps_every_line_sent_though_fewer_are_offered_now(client):
    data = {"date": "2017-01-16"}
    for month in range(1, 13):
        data |= {f"period-{month}": f"2018-{month:02}", f"price-{month}": "20"}
    client.post(reverse("reference", args=["ttf"]), data)
    assert Price.objects.count() == 12


def test_a_price_is_stale_after_five_working_days_or_three_months(desk, client):
    desk.import_prices(
        "brent-dated,2017-01-09,,55",
        "wti-spot,2017-01-06,,53",
        "jcc,2016-11-01,,49",
        "us-lng-import,2016-09-01,,4",
    )
    rows = client.get(reverse("references")).context["rows"]
    assert {row.series.code: (row.prices[0].date, row.stale) for row in rows if row.prices} == {
        "brent-dated": (date(2017, 1, 9), False),
        "wti-spot": (date(2017, 1, 6), True),
        "jcc": (date(2016, 11, 1), False),
        "us-lng-import": (date(2016, 9, 1), True),
    }


def test_compliance_reads_but_stores_nothing_and_others_see_nothing(desk, person, signed_in):
    fill_lists(desk, "<script>x")
    reader, outsider = (signed_in(person(role, role)) for role in ("compliance", "subscriber"))
    for url in map(reverse, LISTS):
        page = reader.get(url)
        assert (page.status_code, outsider.get(url).status_code) == (200, 403)
        assert "<script>x" not in page.text
    for url in (reverse("bunkers"), reverse("reference", args=["ttf"]), reverse("import")):
        assert reader.post(url, {"date": "2017-01-16", "price-1": "20"}).status_code == 403


def test_queries_do_not_grow_with_the_rows(desk, client):
    def counts():
        for url in map(reverse, LISTS):
            with CaptureQueriesContext(connection) as queries:
                client.get(url)
            yield len(queries)

    fill_lists(desk, "One")
    desk.import_prices("jcc,2016-11-01,,49")
    few = list(counts())
    fill_lists(desk, "Two")
    desk.import_prices("wti-spot,2017-01-06,,53", "bunker-houston-mgo,2017-01-09,,500")
    assert list(counts()) == few


@pytest.mark.parametrize(
    ("page", "field"),
    [(["bunkers"], "price-bunker-houston-mgo"), (["reference", "bunker-houston-mgo"], "price-1")],
)
def test_a_very_large_typed_move_is_queried_once(desk, client, page, field):
    desk.import_prices("bunker-houston-mgo,2017-01-13,,500")

    def store(price, after=None):
        queried = after.context["form"]["queried"].value() if after else ""
        return send(client, *page, provider="P", queried=queried, **{field: price})

    asked = store("5000")
    assert "from 500 to 5000" in asked.text
    assert f'value="{asked.context["form"]["queried"].value()}"' in asked.text
    assert "from 500 to 50." in store("50", asked).text
    assert not Price.objects.filter(date=MONDAY)
    store("5000", asked)
    assert Price.objects.get(date=MONDAY).value == 5000
