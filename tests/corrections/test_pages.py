from datetime import timedelta

from django.urls import reverse
from django.utils import timezone

from accounts.services.people import organisation_named
from jobs import outbox
from publishing.models import Correction
from publishing.selectors import document_of
from publishing.services.entitlements import entitle
from publishing.services.notices import post_notice
from tests.corrections.correcting import WHY, edition, file_of, value
from tests.desk import JAPAN, MONDAY

ISSUE = ["lng-daily", MONDAY]


def send(client, url, **changes):
    """The form as it opened, with these changes."""
    form = client.get(url).context["form"]
    shown = {field.name: "" if field.value() is None else field.value() for field in form}
    return client.post(url, shown | WHY | changes)


def approve_on_page(client, url):
    page = client.get(url)
    correction = page.context["correction"]
    data = {
        "action": "approve",
        "version": correction.version,
        "seen": page.context["preview"].seal,
    }
    client.post(reverse("decide-correction", args=[correction.pk]), data)
    outbox.drain(timezone.now())
    return page.text


def test_from_the_form_to_the_subscriber(small, signed_in, person, admin):
    def subscriber(name, **dates):
        organisation = organisation_named(actor=None, now=small.now, name=name)
        entitle(actor=admin, now=small.now, organisation=organisation, report="lng-daily", **dates)
        return signed_in(person(name, "subscriber", organisation=organisation))

    editor, editor2 = signed_in(small.editor), signed_in(small.editor2)
    form = editor.get(reverse("corrections"), {"series": JAPAN, "on": MONDAY}).url
    assert "too precise" in send(editor, form, **{"value-2017-02-H2": "9.7505"}).text
    proposed = send(editor, form, **{"value-2017-02-H2": "9.75"}).url
    assert list(Correction.objects.get().values) == ["2017-02-H2"]
    assert Correction.objects.get().rationales == {}
    preview = approve_on_page(editor2, proposed)
    assert all(figure in preview for figure in ("9.550", "9.750", "9.475", "9.525"))
    assert value(JAPAN, "2017-02-H2") == "9.750"
    assert "9.525" in editor.get(proposed).text

    story = send(editor, reverse("correct-story", args=[*ISSUE, 1]), body="<b>Much</b> traded.")
    assert "Little traded." in approve_on_page(editor2, story.url)
    assert document_of(edition(3)).tables == document_of(edition(2)).tables

    reader, later = subscriber("reader"), subscriber("later", start_date=MONDAY + timedelta(1))
    latest = reader.get(reverse("issue", args=ISSUE)).text
    assert "&lt;b&gt;Much&lt;/b&gt; traded." in latest
    assert "Revision 3. Correction to" in latest
    assert "Superseded." not in latest
    original = reader.get(reverse("issue-revision", args=[*ISSUE, 1])).text
    assert "Superseded." in original
    assert "Little traded." in original
    first_pdf = reverse("download-revision", args=[*ISSUE, 1, "pdf"])
    assert reader.get(first_pdf).content == file_of(edition(1), "pdf")
    assert reader.get(reverse("download", args=[*ISSUE, "csv"])).content == file_of(
        edition(3), "csv"
    )
    assert later.get(first_pdf).status_code == 404
    assert len(reader.get(reverse("issues")).context["issues"]) == 1

    post_notice(actor=None, now=small.now, kind="general", text="The desk is moving.")
    assert "9.750 T, not 9.550 T" in reader.get(reverse("notices")).text
    shown = later.get(reverse("notices")).text
    assert "The desk is moving." in shown
    assert "9.750" not in shown


def test_an_address_in_a_notice_is_a_link_and_the_rest_stays_text(small, signed_in):
    address = "http://127.0.0.1:8000/consultations/1/"
    text = f'<b>Proposed</b> javascript:alert(1) "x". Comment at {address}'
    post_notice(actor=None, now=small.now, kind="methodology", text=text)
    small.go_to(MONDAY + timedelta(1))
    small.publish()
    reader = signed_in(small.reporter)
    for url in (reverse("notices"), reverse("issue", args=["lng-daily", small.date])):
        shown = reader.get(url).text
        assert "&lt;b&gt;Proposed&lt;/b&gt; javascript:alert(1) &quot;x&quot;. Comment" in shown
        assert f'<a href="{address}"' in shown
