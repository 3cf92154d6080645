from datetime import date

import pytest
import time_machine
from django.db import connection
from django.test.utils import CaptureQueriesContext

from audit.models import Entry
from compliance import tasks
from compliance.services.declarations import declare
from reminders.models import Reminder
from sources.services import contacts, verification
from tests.compliance.cases import NOW, complain, escalate, waiting
from tests.desk import utc


def test_the_task_reminds_once_names_no_source_and_settles(desk, compliance, caplog):
    def run():
        with time_machine.travel(act["now"]):
            tasks.remind()
        assert not caplog.records

    act = {"actor": desk.reporter, "now": utc("2017-11-15 12:00")}
    alpha = desk.companies["Alpha"]
    contact = contacts.contact_named(**act, company=alpha, name="Marker")
    leaving = {"contact": contact, "end_date": date(2017, 11, 1)}
    contacts.record_leaving(**act, **leaving, version=1)
    complain()
    escalate(desk.reporter, company=alpha)
    run()
    texts = list(Reminder.objects.values_list("text", flat=True))
    run()
    assert Reminder.objects.count() == len(texts)
    assert not any(name in text for text in texts for name in ["Marker", *desk.companies])
    renewal = f"The verification of source no. {alpha.pk} needs renewing. Due on 2017-11-30."
    successor = f"Contact no. {contact.pk} needs a successor. Overdue: it was due on 2017-11-01."
    assert {renewal, successor} <= set(waiting(desk.reporter))

    contacts.record_leaving(**act, **leaving, version=2, needs_successor=False)
    evidence = {"vouched_by": "Two", "viability_check": "Accounts", "activities": ["tendering"]}
    verification.request_verification(
        **act, **evidence, company=alpha, start_date=date(2017, 12, 1)
    )
    run()
    assert not {renewal, successor} & set(waiting(desk.reporter))
    assert any("second person" in text for text in waiting(desk.editor))


def test_pages_that_name_sources_record_it(desk, signed_in):
    with time_machine.travel(utc("2017-11-15 12:00")):
        client = signed_in(desk.reporter)
        for page in ("/compliance/", "/compliance/escalations/raise/"):
            assert "Alpha" in client.get(page).text
    seen = [each.content["after"] for each in Entry.objects.filter(action="sources.viewed")]
    assert sorted(each["list"] for each in seen) == ["due", "suggestions"]


def test_home_puts_the_overdue_first_and_shows_others_only_their_own(
    reporter, compliance, signed_in
):
    case, made = escalate(reporter), complain()
    with time_machine.travel(utc("2017-04-20 12:00")):
        groups = signed_in(compliance).get("/compliance/").context["groups"]
        own = signed_in(reporter).get("/compliance/")
    assert [item.text.split()[1] for item in groups["Overdue"]] == [made.pk]
    assert [item.key for item in groups["Falling due"]] == [case.pk]
    assert [item.key for item in own.context["items"]] == [f"make:{reporter.pk}"]
    assert "Audit trail" not in own.text


@pytest.mark.parametrize("part", ["", "escalations/", "complaints/", "declarations/"])
def test_queries_do_not_grow_with_the_rows(reporter, compliance, signed_in, part):
    officer = signed_in(compliance)

    def queries_after_adding(count):
        for _ in range(count):
            escalate(reporter)
            complain()
            declare(actor=reporter, now=NOW, kind="gift", text="Lunch")
        officer.get(f"/compliance/{part}")
        with CaptureQueriesContext(connection) as queries:
            officer.get(f"/compliance/{part}")
        return len(queries)

    assert queries_after_adding(1) == queries_after_adding(3)
