import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from market_data.models import Observation
from tests.desk import JAPAN, utc

BID = {
    "series": JAPAN,
    "kind": "bid",
    "period": "2017-02-H2",
    "price": "9.50",
    "source": "Alpha",
    "firm": "true",
    "key": "one-form",
}
MARKET = f"/markets/{JAPAN}/2017-01-16/"


@pytest.fixture
def client(desk, signed_in, time_machine):
    time_machine.move_to("2017-01-16 08:00 +0000")
    return signed_in(desk.reporter)


def as_shown(form):
    shown = {field.html_name: field.value() for field in form if field.value() is not None}
    hidden = (field for field in form if field.field.show_hidden_initial)
    return shown | {each.html_initial_name: shown.get(each.html_name, "") for each in hidden}


def test_a_double_press_records_once(client):
    assert client.post("/record/", BID).url == client.post("/record/", BID).url
    assert Observation.objects.count() == 1


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("09:00", "2017-01-16 01:00"),
        ("4:01 pm", "2017-01-16 08:01"),  # a watch that is a minute fast
        ("16:10", "2017-01-15 08:10"),
        ("2017-01-13 09:00", "2017-01-13 01:00"),
    ],
)
def test_a_time_alone_is_the_last_such_time_in_the_markets_zone(client, typed, meant):
    client.post("/record/", BID | {"time": typed})  # at 16:00 in Singapore
    assert Observation.objects.get().time == utc(meant)


def test_a_withdrawal_takes_a_time_alone_and_an_amendment_does_not(desk, client):
    client.post("/record/", BID | {"time": "09:00"})
    bid = Observation.objects.get()
    amending = reverse("amend", args=[bid.pk])
    shown = as_shown(client.get(amending).context["form"])
    assert "with no date" in client.post(amending, shown | {"time": "08:00", "reason": "Slip"}).text
    pulled = {"version": bid.version, "reason": "Pulled", "withdrawn": "10:30"}
    client.post(reverse("withdraw", args=[bid.pk]), pulled)
    assert Observation.objects.get().withdrawn == utc("2017-01-16 02:30")


def test_a_refusal_keeps_what_was_typed_as_text(client):
    page = client.post("/record/", BID | {"unit": "furlongs", "note": "<script>x</script>"}).text
    assert "furlongs" in page
    assert "&lt;script&gt;x" in page
    assert not Observation.objects.exists()


def test_an_amendment_changes_only_what_was_changed(client):
    client.post("/record/", BID)
    before = Observation.objects.get()
    url = f"/observations/{before.pk}/amend/"
    shown = as_shown(client.get(url).context["form"])
    assert client.post(url, shown | {"price": "9.52", "reason": "Misheard"}).status_code == 302
    after = Observation.objects.get()
    assert (str(after.price), after.time, after.received) == ("9.52", before.time, before.received)
    assert (after.firm, after.confirmed) == (True, None)
    second = client.post(url, shown | {"price": "9.53", "reason": "Also misheard"})
    assert "price from “9.50” to “9.52”" in second.text
    assert str(Observation.objects.get().price) == "9.52"


def test_sending_again_after_a_conflict_keeps_the_colleagues_change(client):
    client.post("/record/", BID)
    url = f"/observations/{Observation.objects.get().pk}/amend/"
    shown = as_shown(client.get(url).context["form"])
    client.post(url, shown | {"price": "9.52", "flags": ["unusual"], "reason": "Misheard"})
    conflict = client.post(url, shown | {"buyer": "Delta", "reason": "Named later"})
    assert client.post(url, as_shown(conflict.context["form"])).status_code == 302
    after = Observation.objects.get()
    assert (str(after.price), after.flags, after.buyer.name) == ("9.52", ["unusual"], "Delta")
    assert (after.firm, after.confirmed) == (True, None)


@pytest.mark.parametrize(
    ("more", "period"), [({}, "2017-03-H2"), ({"retimed": "on"}, "2017-02-H2")]
)
def test_typed_dates_decide_unless_the_reporter_says_otherwise(desk, client, more, period):
    dates = {"delivery_start": "2017-03-20", "delivery_end": "2017-03-22"}
    client.post("/record/", BID | dates | {"adjustment": "0.05", "note": "Small"} | more)
    assert desk.market().outcome.rows[0].periods == (period,)


def test_a_blank_value_is_never_taken_for_not_assessed(desk, client):
    desk.record("deal", "9.55")
    shown = as_shown(client.get(MARKET).context["form"])
    page = client.post(MARKET, shown | {"value-2017-02-H2": "", "reason-2017-02-H2": "Oops"})
    assert "required" in page.text
    client.post(MARKET, shown | {"value-2017-02-H2": "9.56", "reason-2017-02-H2": "Rising"})
    assert desk.values()["2017-02-H2"] == "9.560 T"
    assert desk.values()["2017-03-H1"] == "9.560 I"


def test_after_a_conflict_the_form_keeps_the_move_and_shows_the_new_proposals(desk, client):
    desk.record("deal", "9.55")
    shown = as_shown(client.get(MARKET).context["form"])
    desk.record("deal", "9.00", period="2017-03-H1")
    page = client.post(MARKET, shown | {"value-2017-02-H2": "9.56", "reason-2017-02-H2": "Rising"})
    assert "changed while you had it open" in page.text
    client.post(MARKET, as_shown(page.context["form"]))
    assert (desk.values()["2017-02-H2"], desk.values()["2017-03-H1"]) == ("9.560 T", "9.000 T")


def test_the_boards_queries_do_not_grow_with_the_evidence(desk, client, django_assert_num_queries):
    url = "/board/lng-daily/2017-01-16/"
    desk.record("bid", "9.40")
    client.get(url)
    with CaptureQueriesContext(connection) as few:
        client.get(url)
    for series in (JAPAN, "lng-des-china", "lng-des-taiwan"):
        for source in ("Charlie", "Delta", "Echo"):
            desk.record("offer", "9.60", series=series, source=source)
    with django_assert_num_queries(len(few)):
        assert client.get(url).status_code == 200
