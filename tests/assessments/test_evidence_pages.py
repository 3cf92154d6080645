import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.template import Context, Template
from django.test import RequestFactory

from assessments.models import Confirmation
from assessments.selectors import origin_of
from market_data.models import Observation
from sources.models import Communication
from sources.services import log
from tests.desk import JAPAN

DEAL = {"series": JAPAN, "kind": "deal", "period": "2017-02-H2", "price": "9.55"}
DEAL |= {"buyer": "Alpha", "seller": "Bravo", "source": "Alpha"}


@pytest.fixture
def client(desk, signed_in, time_machine):
    time_machine.move_to("2017-01-16 08:00 +0000")
    return signed_in(desk.reporter)


def capture(client, url="/record/", **typed):
    """Sends the form as the page filled it in. Returns the observation and the next page."""
    form = client.get(url).context["form"]
    shown = {field.name: field.value() for field in form if field.value() is not None}
    answer = client.post("/record/", shown | DEAL | typed)
    assert answer.status_code == 302, answer.context["form"].errors
    return Observation.objects.latest("pk"), answer.url


def email(desk, company):
    return log.log_communication(
        actor=desk.reporter,
        now=desk.now.replace(hour=7),
        channel="email",
        company=desk.companies[company],
        subject="Recap",
    )


def listed(desk, entry):
    request = RequestFactory().get("/")
    request.user = desk.reporter
    tag = Template("{% load evidence %}{% observations_from entry %}")
    return tag.render(Context({"entry": entry, "request": request}))


def test_the_form_offers_a_match_and_attaches_it(desk, client):
    deal, url = capture(client)
    report, url = capture(client, url, source="Bravo")
    attach = f"/observations/{report.pk}/attach/{deal.pk}/"
    assert attach in client.get(url).text
    assert "a second report of" in client.post(attach, {"from": "capture"}, follow=True).text
    assert "confirmed by both counterparties" in client.get(f"/observations/{deal.pk}/").text
    retract = f"/confirmations/{Confirmation.objects.get().pk}/retract/"
    assert (
        "Misheard" in client.post(retract, {"version": 1, "reason": "Misheard"}, follow=True).text
    )


def test_a_second_report_recorded_from_the_deal_is_shown_beside_it(desk, client):
    deal, _ = capture(client)
    capture(client, f"/record/?confirms={deal.pk}", source="Bravo", price="9.65")
    assert desk.screened(deal) == ("held", "mismatch")
    page = client.get(f"/flags/2017-01-16/{deal.pk}/").text
    assert "price 9.65 $/MMBtu against 9.55 $/MMBtu" in page
    assert page.count(">differs<") == 1


def test_an_uploaded_document_goes_through_the_log(desk, client):
    deal, _ = capture(client, origin="")
    sent = {"company": "Alpha", "uploads": SimpleUploadedFile("recap.pdf", b"terms")}
    page = client.post(f"/observations/{deal.pk}/documents/", sent, follow=True).text
    assert "confirmed by documents" in page
    assert Communication.objects.get().attachments.get().name == "recap.pdf"


def test_a_call_is_logged_once_for_as_long_as_it_goes_on(client):
    first, url = capture(client)
    second, url = capture(client, url, price="9.60")
    third, _ = capture(client, url, source="Delta")
    assert origin_of(first) == origin_of(second) != origin_of(third)
    assert [str(each.company) for each in Communication.objects.order_by("pk")] == [
        "Alpha",
        "Delta",
    ]


def test_recording_from_an_entry_takes_its_time(desk, client):
    entry = email(desk, "Alpha")
    deal, _ = capture(client, f"/record/?entry={entry.pk}")
    assert (origin_of(deal), deal.received) == (entry, entry.occurred_at)


def test_another_companys_entry_is_refused_and_nothing_is_stored(desk, client):
    page = client.post("/record/", DEAL | {"origin": email(desk, "Bravo").pk}).text
    assert "was with Bravo, not Alpha" in page
    assert not Observation.objects.exists()


def test_a_later_link_replaces_the_first(desk, client):
    deal, _ = capture(client)
    call, entry = origin_of(deal), email(desk, "Alpha")
    client.post(f"/observations/{deal.pk}/link/", {"origin": entry.pk})
    assert str(deal) in listed(desk, entry)
    assert str(deal) not in listed(desk, call)
