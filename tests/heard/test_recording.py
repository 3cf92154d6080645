import json
from io import StringIO

import pytest
from django.core.management import call_command
from django.urls import reverse

from assessments.heard import services
from assessments.selectors import origin_of
from common.refusals import Refusal
from market_data.heard.chat import Message, messages_in
from market_data.models import Observation
from sources.models import Communication
from sources.services.contacts import add_contact
from sources.services.handles import verify_handle
from tests.desk import utc

LINE = "japan h2 feb 9.50/70 firm"


@pytest.fixture
def amy(desk):
    return add_contact(
        actor=desk.reporter, now=desk.now, company=desk.companies["Alpha"], name="Amy"
    )


def hear(desk, message, who, key="one"):
    return services.record_heard(
        actor=desk.reporter, now=desk.now, message=message, who=who, key=key
    )


def test_the_command_prints_the_observation_columns(db):
    def heard(text):
        out = StringIO()
        call_command("heard", text, "--on", "2026-12-22", "--json", stdout=out)
        return json.loads(out.getvalue())

    [row] = heard("japan h1 feb bid 12.10 firm")["observations"]
    assert (row["price"], row["period"], row["firm"]) == ("12.10", "2027-02-H1", "yes")
    assert row["basis"] is None
    impossible = heard("japan feb bid brent+2")
    assert not impossible["observations"] and "cannot be converted" in impossible["questions"][0]


def test_a_line_is_recorded_once_against_the_call_with_its_words(desk, amy, signed_in):
    bid, offer = hear(desk, Message(LINE), amy)
    assert hear(desk, Message(LINE), amy) == [bid, offer]
    hear(desk, Message("korea h2 feb bid 9.40"), amy, key="two")
    assert (Observation.objects.count(), Communication.objects.count()) == (3, 1)
    assert (str(offer.price), offer.contact, origin_of(offer).contact) == ("9.70", amy, amy)
    assert LINE in signed_in(desk.editor).get(reverse("observation", args=[bid.pk])).text


def test_both_sides_or_neither(desk, amy):
    hear(desk, Message(LINE), amy)
    taken = Observation.objects.get(kind="offer")
    details = services.Conversation(amy, desk.now).draft(Message(LINE)).reading.observations[0]
    services.record(
        actor=desk.reporter,
        now=desk.now,
        details=details,
        just_happened=True,
        idempotency_key="two 1",
    )
    with pytest.raises(Refusal, match="different observation"):
        hear(desk, Message(LINE), amy, key="two")
    assert Observation.objects.filter(pk__gt=taken.pk).count() == 1


def test_it_needs_to_know_who_said_it(desk, amy):
    for text, who in ((LINE, None), (f"{LINE} via bravo", amy)):
        with pytest.raises(Refusal, match="Who told you"):
            hear(desk, Message(text), who)


@pytest.mark.parametrize(
    ("zone", "said", "meant"),
    [
        ("Pacific/Honolulu", "16:00", "2017-01-16 08:00"),  # where it is still the 15th
        ("UTC", "18:00", "2017-01-15 10:00"),
        ("UTC", "23:00 london", "2017-01-15 23:00"),
        ("UTC", "09:00 yesterday", "2017-01-15 01:00"),
    ],
)
def test_a_time_with_no_day_is_the_last_such_time_in_its_zone(desk, amy, zone, said, meant):
    bid, _ = services.record_heard(  # at 17:00 in Singapore
        actor=desk.reporter,
        now=desk.now,
        message=Message(f"{LINE} {said}"),
        who=amy,
        key="one",
        zone=zone,
    )
    assert bid.time == utc(meant)


def test_nothing_is_taken_from_a_chat_until_its_handle_is_verified(desk, amy):
    [message] = messages_in(f"[08:10] amy_a: {LINE}")
    for each in (message, *messages_in(LINE)):
        with pytest.raises(Refusal, match="verified handle"):
            hear(desk, each, amy)
    verify_handle(
        actor=desk.reporter,
        now=desk.now,
        contact=amy,
        messenger="IM",
        name="Amy_A",
        evidence="Rang",
    )
    bid, _ = hear(desk, message, None)
    assert (bid.contact, f"{bid.time:%d %H:%M}") == (amy, "16 08:10")
    assert origin_of(bid).text == bid.heard.pasted == f"[08:10] amy_a: {LINE}"


def test_the_boxs_requests(desk, amy, signed_in):
    client, who = signed_in(desk.reporter), f"contact:{amy.pk}"

    def post(name, text):
        return client.post(reverse(f"heard-{name}"), {"text": text, "who": who, "key": "k"})

    line = "japan feb 2030 bid 9.50"
    assert "Japan DES" in post("preview", line).text
    assert "&lt;i&gt;" in post("preview", f"{line} <i>").text
    assert "Only talk" in post("chat", f"amy: morning\namy: {line}").text
    assert post("record", "feb bid 9.50").status_code == 422
    assert not Observation.objects.exists()
    assert "is recorded and" in post("record", line).text
