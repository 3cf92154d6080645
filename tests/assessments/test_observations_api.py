import pytest
from django.test import Client

from audit.models import Entry
from market_data.models import Observation
from sources.services.submitters import tie_submitter
from tests.api import api_client, every_row

URL = "/api/v1/observations/"
DEAL = {
    "series": "lng-des-japan",
    "kind": "deal",
    "period": "2017-02-H2",
    "price": "9.550",
    "buyer": "Alpha",
    "seller": "Bravo",
    "source": "Alpha",
    "confirmed": "yes",
    "time": "2017-01-16 12:00",
}


@pytest.fixture(autouse=True)
def before_the_close(time_machine):
    time_machine.move_to("2017-01-16 08:00 +0000")


def post(client, body, **headers):
    return client.post(URL, body, content_type="application/json", headers=headers)


@pytest.fixture
def submitter_for(desk, person):
    def add(company):
        user = person(f"{company}-office", "submitter")
        tie_submitter(actor=desk.editor, now=desk.now, user=user, company=desk.companies[company])
        return api_client(user)

    return add


def test_a_reporter_records_and_sees_the_screening(desk):
    client = api_client(desk.reporter)
    first, second = post(client, DEAL), post(client, DEAL)
    assert (first.status_code, first.json()["status"], first.json()["price"]) == (
        201,
        "counted",
        "9.550",
    )
    assert first.json()["time"] == "2017-01-16T04:00:00.000000Z"
    assert (second.json()["status"], second.json()["reasons"]) == ("held", ["duplicate"])


def test_a_json_number_keeps_every_digit(desk):
    body = '{"series": "lng-des-japan", "kind": "bid", "period": "2017-03",'
    body += '"price": 9.10000000000000001,'
    reply = post(
        api_client(desk.reporter),
        body + '"source": "Alpha", "firm": true, "time": "2017-01-16T04:00Z"}',
    )
    assert (reply.json()["price"], reply.json()["status"]) == ("9.10000000000000001", "counted")


def test_a_repeated_key_records_once_and_is_the_senders_own(desk):
    client, key = api_client(desk.reporter), {"Idempotency-Key": "abc"}
    assert post(client, DEAL, **key).json()["id"] == post(client, DEAL, **key).json()["id"]
    assert post(client, DEAL | {"price": "9.56"}, **key).status_code == 409
    assert post(api_client(desk.reporter2), DEAL, **key).status_code == 201
    assert Observation.objects.count() == 2


@pytest.mark.parametrize(
    ("body", "named"),
    [
        (DEAL | {"price": "NaN"}, "price"),
        (DEAL | {"price": {"a": 1}}, "price"),
        (DEAL | {"price": None}, "price"),
        (DEAL | {"series": "nowhere"}, "nowhere"),
        (DEAL | {"time": "2017-01-17 12:00"}, "has not happened"),
        (DEAL | {"time": "1900-01-17 12:00"}, "calendar"),
        (DEAL | {"time": "1990-01-01 00:00"}, "calendar"),
        (DEAL | {"flag": "wash"}, "“flag” is not a field"),
        (DEAL | {"note": "a\x00b"}, "note"),
        (DEAL | {"adjustment": "0.1"}, "needs its reason"),
        (DEAL | {"adjusted_for": "size"}, "give the adjustment too"),
        (DEAL | {"adjustment": "0", "note": "x", "adjusted_for": "Alpha"}, "not one of size,"),
        ("[1]", "JSON object"),
        ("{", "not JSON"),
    ],
)
def test_bad_input_is_named_and_stores_nothing(desk, body, named):
    reply = post(api_client(desk.reporter), body)
    assert (reply.status_code, Observation.objects.count()) == (400, 0)
    assert named in reply.json()["detail"]


def test_compliance_reads_every_page_but_cannot_write(desk, compliance):
    recorded = [desk.record("bid", f"9.{digit}").pk for digit in range(5)]
    client = api_client(compliance)
    assert [row["id"] for row in every_row(client, f"{URL}?limit=2")] == recorded
    assert post(client, DEAL).status_code == 403
    assert Entry.objects.filter(action="observations.exported", actor="compliance").count() == 3


def test_a_submitter_sends_and_reads_only_its_own(desk, submitter_for):
    alpha, bravo = submitter_for("Alpha"), submitter_for("Bravo")
    desk.record("deal", "9.4", source="Alpha", note="A reporter's private note")
    sent = post(alpha, DEAL).json()
    assert post(bravo, DEAL).status_code == 403
    assert post(alpha, DEAL | {"kind": "bid"}).status_code == 403
    assert post(alpha, DEAL | {"received": "2017-01-16 12:00"}).status_code == 403
    assert every_row(alpha, URL) == [sent]
    assert every_row(bravo, URL) == []
    assert not {"status", "reasons", "note"} & sent.keys()


def test_a_session_or_a_wrong_token_is_not_enough(desk, signed_in):
    for client in (signed_in(desk.reporter), Client(headers={"Authorization": "Bearer cm_no"})):
        assert client.get(URL).status_code == 401
