from dataclasses import replace
from decimal import Decimal

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from common.refusals import Forbidden
from market_data.details import details_of, from_fields
from market_data.models import Observation
from market_data.services import observations
from market_data.submitters import read_back, submitted_by
from sources.services.submitters import tie_submitter
from tests.api import api_client
from tests.desk import JAPAN, KOREA, utc

DEAL = {"series": JAPAN, "kind": "deal", "period": "2017-02-H2", "price": "9.55"}
DEAL |= {"buyer": "Alpha", "seller": "Heron", "time": "2017-01-16 12:00"}
PAGE = "/your-deals/"


@pytest.fixture
def office(desk, person, time_machine):
    """A submitter for the company of that name."""
    time_machine.move_to("2017-01-16 08:00 +0000")

    def add(name):
        user = person(f"office-{name.lower()}", "submitter")
        tie_submitter(actor=desk.editor, now=desk.now, user=user, company=desk.companies[name])
        return user

    return add


def upload(client, *deals):
    lines = [",".join(DEAL), *(",".join(deal.values()) for deal in deals)]
    file = SimpleUploadedFile("deals.csv", "\n".join(lines).encode())
    return client.post(PAGE, {"upload": "yes", "uploads": file}, follow=True).text


def test_a_deal_sent_by_form_is_confirmed_and_sent_once(desk, office, signed_in):
    client = signed_in(office("Alpha"))
    for _ in range(2):
        page = client.post(PAGE, DEAL | {"key": "one"}, follow=True).text
    assert "Alpha / Heron" in page
    assert desk.screened(Observation.objects.get()) == ("counted",)


@pytest.mark.parametrize(
    "fields",
    [{"kind": "bid"}, {"source": "Bravo"}, {"buyer": "Delta"}, {"received": "2017-01-16 12:00"}],
)
def test_a_submitter_sends_only_its_own_deals(desk, office, fields):
    with pytest.raises(Forbidden):
        observations.record(actor=office("Alpha"), now=desk.now, details=from_fields(DEAL | fields))


def test_a_refusal_does_not_say_whether_the_desk_knows_a_company(office, signed_in):
    client = signed_in(office("Alpha"))
    pages = [client.post(PAGE, DEAL | {"buyer": name}) for name in ("Delta", "Deltaa", "Nobody")]
    errors = [page.context["form"].errors for page in pages]
    assert errors == [{"buyer": ["buyer: Alpha must be the buyer or the seller."]}] * 3


def test_it_reads_back_its_own_words_whatever_the_desk_does(desk, office, signed_in):
    desk.verified("Marker Holdings", aliases=["Heron"])
    alpha, bravo = office("Alpha"), office("Bravo")
    sent = observations.record(actor=alpha, now=desk.now, details=from_fields(DEAL))
    before = read_back(sent)
    changes = {"price": Decimal("9.777"), "source": "Bravo", "note": "Marker", "port": "Marker"}
    observations.amend(
        actor=desk.reporter,
        now=desk.now,
        observation=sent,
        version=1,
        details=replace(details_of(sent), **changes),
        reason="Marker",
    )
    desk.record("deal", "9.777", source="Alpha")
    assert [read_back(each) for each in submitted_by(alpha)] == [before]
    assert (before["seller"], before["price"]) == ("Heron", "9.55")
    assert not submitted_by(bravo).exists()
    page = signed_in(alpha).get(PAGE).text
    assert not any(text in page for text in ("Marker", "9.777", "Bravo", "counted"))


def test_a_file_is_all_or_none_and_never_shows_what_the_desk_had_heard(desk, office, signed_in):
    heard = from_fields(DEAL | {"source": "Alpha", "confirmed": "yes"})
    observations.record(actor=desk.reporter, now=desk.now, details=heard)
    client = signed_in(office("Alpha"))
    assert "Nothing was stored" in upload(client, DEAL, DEAL | {"buyer": "Delta"})
    assert "1 added, 0 skipped" in upload(client, DEAL)
    assert "0 added, 1 skipped" in upload(client, DEAL)
    assert Observation.objects.count() == 2


def test_the_apis_filters_go_by_what_was_sent(desk, office):
    alpha = office("Alpha")
    sent = observations.record(actor=alpha, now=desk.now, details=from_fields(DEAL))
    moved = replace(details_of(sent), series=KOREA, time=utc("2017-01-13 04:00"))
    observations.amend(
        actor=desk.reporter, now=desk.now, observation=sent, version=1, details=moved, reason="Slip"
    )
    client = api_client(alpha)

    def count(query):
        return len(client.get(f"/api/v1/observations/?{query}").json()["results"])

    assert count(f"series={JAPAN}&from=2017-01-16&to=2017-01-16") == 1
    assert (count(f"series={KOREA}"), count("to=2017-01-15")) == (0, 0)
