from datetime import date

import pytest
from django.core.management import call_command
from django.db import DatabaseError, transaction

from accounts.models import User
from audit.models import Entry
from common.refusals import Conflict, Forbidden, NotFound, Refusal
from compliance import due
from compliance.models import Escalation, EscalationSubject
from compliance.services import escalations
from tests.audit.tampering import found, sql, tampering
from tests.compliance.cases import NOW, escalate, send, waiting


def act(service, actor, case, **more):
    version = Escalation.objects.get(pk=case.pk).version
    given = {"escalation": case, "version": version, "text": "Done"} | more
    return service(actor=actor, now=NOW, **given)


def test_the_steps_go_in_order_and_it_closes_with_an_outcome(reporter, editor, compliance):
    case = escalate(reporter)
    assert (case.owner, case.get_step_display()) == (editor, "Editor")
    assert case.due_date == date(2017, 4, 24)
    assert waiting(editor) == [f"{case} is open. Due on 2017-04-24."]
    with pytest.raises(Forbidden):
        act(escalations.close, reporter, case)
    steps = [act(escalations.take_next_step, by, case) for by in (editor, compliance, compliance)]
    labels = [each.get_step_display() for each in steps]
    assert labels == ["Compliance", "The company's management", "The authorities"]
    assert (waiting(editor), len(waiting(compliance))) == ([], 1)
    with pytest.raises(Refusal, match="no further step"):
        act(escalations.take_next_step, compliance, case)
    with pytest.raises(Refusal, match="outcome"):
        act(escalations.close, compliance, case, text=" ")
    with pytest.raises(Conflict):
        act(escalations.close, compliance, case, version=1)
    assert act(escalations.close, compliance, case, text="Suspended").outcome == "Suspended"
    assert waiting(compliance) == []
    with pytest.raises(Refusal, match="closed"):
        escalations.add_note(actor=compliance, now=NOW, escalation=case, text="More")


def test_its_subject_sees_nothing_of_it_on_any_page(person, reporter, compliance, signed_in):
    other = person("other", "compliance")
    subject = signed_in(compliance)

    def seen():
        urls = ["/compliance/", "/compliance/escalations/", "/reminders/"]
        urls += ["/audit/?action=escalation", "/audit/?person=reporter", "/audit/?person=other"]
        pages = [subject.get(url).text.splitlines() for url in urls]
        return [[line for line in page if "csrf" not in line] for page in pages]

    before, first = seen(), Entry.objects.count() + 1
    case = escalate(reporter, subjects=[compliance])
    escalations.add_note(actor=reporter, now=NOW, escalation=case, text="Marker note")
    act(escalations.take_next_step, other, case)
    export = signed_in(other).post(f"/audit/export/?record_id={case.pk}-0001")
    assert b"Marker note" in b"".join(export.streaming_content)
    assert seen() == before
    for entry in Entry.objects.filter(sequence__gte=first):
        assert subject.get(f"/audit/{entry.sequence}/").status_code == 404, entry
    exported = b"".join(subject.post("/audit/export/").streaming_content).decode()
    assert not any(word in exported for word in ("Marker", "escalation", case.pk))
    url = f"/compliance/escalations/{case.pk}/"
    for reply in (subject.get(url), subject.post(url), subject.get("/compliance/escalations/E-X/")):
        assert (reply.status_code, reply.context["message"]) == (
            404,
            "There is no such escalation.",
        )


def test_its_subject_can_neither_own_nor_act_on_it(reporter, editor, compliance):
    with pytest.raises(Refusal, match="someone else must own"):
        escalate(reporter, subjects=[editor], owner=editor)
    case = escalate(reporter, subjects=[compliance])
    with pytest.raises(Refusal, match="someone else must own"):
        act(escalations.reassign, editor, case, owner=compliance, due_date=case.due_date)
    for service in (escalations.close, escalations.take_next_step):
        with pytest.raises(NotFound):
            act(service, compliance, case, version=0)
    assert act(escalations.take_next_step, editor, case).owner == editor
    assert not compliance.reminders.exists()


def test_an_owner_named_later_loses_it_and_its_reminder(reporter, editor, compliance, signed_in):
    case = escalate(reporter)
    change = {"owner": compliance, "due_date": case.due_date, "subjects": [editor]}
    act(escalations.reassign, compliance, case, **change)
    assert waiting(editor) == []
    assert signed_in(editor).get(f"/compliance/escalations/{case.pk}/").status_code == 404


def test_a_colleague_sees_it_only_once_it_has_lost_its_owner(person, reporter, editor, signed_in):
    editor2, reporter2 = person("editor2", "editor"), person("reporter2", "reporter")
    case = escalate(reporter)
    for user in (editor2, reporter2):
        assert case.pk not in signed_in(user).get("/compliance/escalations/").text
    User.objects.filter(pk=editor.pk).update(is_active=False)
    due.refresh(due.cases.escalations, NOW)
    assert "needs an owner" in waiting(editor2)[0]
    assert act(escalations.close, editor2, case).closed_at == NOW


def test_it_is_kept_when_nobody_can_own_it(person, reporter, editor, signed_in):
    case = escalate(reporter, subjects=[editor])
    assert case.owner is None
    assert case.pk in signed_in(person("editor2", "editor")).get("/compliance/escalations/").text


def test_it_is_worked_in_the_browser(reporter, compliance, signed_in):
    given = {"concern": "threat", "summary": "<i>Leant on", "details": "By phone"}
    url = signed_in(reporter).post("/compliance/escalations/raise/", given).url
    officer = signed_in(compliance)
    send(officer, url, "note", text="<i>Called")
    send(officer, url, "step", version=1, text="Told")
    stale = send(officer, url, "close", version=1, text="My outcome")
    assert "changed while you had it open" in stale.text
    assert "My outcome" in stale.text
    send(officer, url, "reassign", version=2, owner=compliance.pk, due_date="2099-01-05", text="x")
    send(officer, url, "close", version=3, text="Warned")
    page = signed_in(reporter).get(url)
    assert [note.text for note in page.context["notes"]] == ["<i>Called", "Told", "x", "Warned"]
    assert "<i>" not in page.text


def test_its_records_agree_with_the_ledger(reporter, editor, compliance):
    case = escalate(reporter, subjects=[compliance])
    escalations.add_note(actor=reporter, now=NOW, escalation=case, text="Again")
    act(escalations.close, editor, case)
    call_command("verify")  # raises at any fault


def test_a_subject_cannot_be_taken_off_unnoticed(reporter, editor, compliance):
    case = escalate(reporter, subjects=[compliance])
    named = EscalationSubject.objects.get()
    with pytest.raises(DatabaseError), transaction.atomic():
        sql("DELETE FROM compliance_escalationsubject")
    with tampering():
        sql("UPDATE compliance_escalationsubject SET user_id = %s", editor.pk)
        assert found() == [("compliance.escalationsubject", named.pk, "altered")]
        sql("DELETE FROM compliance_escalationsubject")
        assert found() == [("compliance.escalationsubject", named.pk, "removed")]
    assert list(case.subjects.all()) == [compliance]


def test_a_subject_who_is_named_again_is_recorded_once(reporter, editor, compliance):
    case = escalate(reporter, subjects=[editor])
    change = {"owner": compliance, "due_date": case.due_date, "subjects": [editor]}
    act(escalations.reassign, compliance, case, **change)
    assert list(case.subjects.all()) == [editor]
    assert Entry.objects.filter(action="escalation.subject-named").count() == 1
