import pytest
import time_machine
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from audit.models import Entry
from sources.models import Attachment, Communication, Company, Contact, Verification
from sources.selectors import submitter_company
from sources.services import contacts, log


@pytest.fixture(autouse=True)
def clock(now):
    with time_machine.travel(now, tick=False):
        yield


@pytest.fixture
def post(signed_in):
    def send(actor, page, *args, **data):
        return signed_in(actor).post(reverse(page, args=args), data, follow=True)

    return send


def test_from_a_new_name_to_verified(post, reporter, editor, standing):
    assert "Verify Birch" in post(reporter, "add-company", name="Birch").text
    birch = Company.objects.get()
    evidence = {"vouched_by": "Alder", "viability_check": "Accounts", "activities": ["broking"]}
    post(reporter, "verify-company", birch.pk, type="broker", start_date="2026-03-02", **evidence)
    assert '2 Mar 2026 <span class="tag warn">backdated' in post(editor, "sources").text
    post(editor, "approve-verification", Verification.objects.get().pk)
    assert (standing(birch).status, standing(birch).type) == ("verified", "broker")


def test_a_near_duplicate_is_pointed_out_then_merged(post, alder, reporter, editor):
    assert "looks like Alder Energy" in post(reporter, "add-company", name="Alder Enrgy").text
    assert Company.objects.count() == 1
    post(reporter, "add-company", name="Alder Enrgy", distinct="on")
    slip = Company.objects.get(name="Alder Enrgy")
    assert reverse("merge-company", args=[slip.pk]) in post(editor, "sources").text
    post(editor, "merge-company", slip.pk, into="ale", reason="A slip")
    assert "<h1>Alder Energy</h1>" in post(editor, "company", slip.pk).text


def test_each_form_makes_its_change(
    post, alder, ines, handle, company, person, compliance, standing
):
    top, back = company("Top"), person("back", "submitter")
    why = {"reason": "Because", "start_date": "2026-03-01"}
    post(compliance, "company-parent", alder.pk, parent="top")
    post(compliance, "suspend-company", alder.pk, **why)
    post(compliance, "disregard-quotes", alder.pk, **why)
    post(compliance, "tie-submitter", alder.pk, user=back.pk)
    held = standing(alder)
    assert (held.group, held.status, held.quotes_disregarded) == (str(top.pk), "suspended", True)
    assert submitter_company(back) == alder
    post(compliance, "reinstate-company", alder.pk, **why)
    post(compliance, "restore-quotes", alder.pk, **why)
    post(compliance, "untie-submitter", alder.pk, back.pk)
    assert (standing(alder).status, standing(alder).quotes_disregarded) == ("pending", False)
    assert submitter_company(back) is None
    post(compliance, "edit-company", alder.pk, version=1, name="Alder", aliases="A1\r\nA2")
    assert Company.objects.get(pk=alder.pk).aliases == ["A1", "A2", "Alder Energy"]
    post(compliance, "add-contact", alder.pk, name="Omar", office="back")
    omar = Contact.objects.get(name="Omar")
    post(compliance, "edit-contact", ines.pk, version=1, name="Inès Roy", office="back")
    post(
        compliance, "contact-leaving", ines.pk, version=2, end_date="2026-04-01", successor=omar.pk
    )
    post(compliance, "withdraw-handle", handle.pk, **why)
    post(compliance, "verify-handle", omar.pk, messenger="ICE", name="iroy", evidence="Rang")
    ines.refresh_from_db()
    assert (ines.office, ines.successor, omar.handles.get().name) == ("back", omar, "iroy")


def test_an_attachment_is_only_a_recorded_download(post, signed_in, alder, reporter, admin):
    page = SimpleUploadedFile('é"x.html', b"<script>1</script>", "text/html")
    call = {"channel": "call", "company": "ale", "contact": "Omar", "text": "<b>Bid</b>"}
    assert "&lt;b&gt;Bid" in post(reporter, "log-communication", attachments=page, **call).text
    url = reverse("attachment", args=[Attachment.objects.get().pk])
    assert signed_in(admin).get(url).status_code == 403
    response = signed_in(reporter).get(url)
    assert response.content == b"<script>1</script>"
    assert response["Content-Type"] == "application/octet-stream"
    assert response["Content-Disposition"].startswith("attachment;")
    assert response["X-Content-Type-Options"] == "nosniff"
    assert Entry.objects.get(action="attachment.downloaded").actor == "reporter"


def test_one_bad_file_stops_a_whole_drop(post, alder, reporter):
    files = [SimpleUploadedFile("a.eml", b"From: a@b.example\n\nHi"), SimpleUploadedFile("b", b"?")]
    page = post(reporter, "drop-emails", uploads=files, company="ale", contact="Omar")
    assert "b cannot be read as an email" in page.text
    assert not Communication.objects.exists()
    assert not Contact.objects.exists()


def test_a_transcript_dropped_twice_says_so(post, handle, reporter):
    for expected in ("c.txt is logged under Alder", "c.txt was already logged"):
        chat = SimpleUploadedFile("c.txt", b"iroy: 12.50")
        assert expected in post(reporter, "drop-transcripts", uploads=chat, handle=handle.pk).text


@pytest.mark.parametrize("page", ["sources", "contacts", "communications", "log-communication"])
def test_seeing_sources_in_bulk_is_recorded(signed_in, ines, reporter, page):
    signed_in(reporter).get(reverse(page))
    assert Entry.objects.get(action="sources.viewed").actor == "reporter"


def test_queries_do_not_grow_with_the_rows(signed_in, alder, company, ask, verify, reporter, by):
    client = signed_in(reporter)
    urls = [reverse(name) for name in ("sources", "contacts", "communications")]
    urls.append(reverse("company", args=[alder.pk]))

    def queries_after_adding(numbers):
        for number in numbers:
            ask(company(f"Birch {number}", parent=alder))
            verify(alder)
            contact = contacts.add_contact(**by(reporter), company=alder, name=f"Omar {number}")
            log.log_communication(**by(reporter), channel="call", contact=contact, text="Bid")
        with CaptureQueriesContext(connection) as queries:
            assert [client.get(url).status_code for url in urls] == [200] * 4
        return len(queries)

    assert queries_after_adding([0]) == queries_after_adding(range(1, 6))
