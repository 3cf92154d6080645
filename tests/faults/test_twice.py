"""One job in two workers at once. Each race runs first without its guard, to show it."""

from datetime import timedelta

import pytest
from django.utils import timezone

from jobs import outbox
from jobs.models import Job
from market_data.importing.kinds import Options
from market_data.importing.long_imports import queue_import
from market_data.models import LongImport
from publishing.models import Issue
from tests.faults import steps
from tests.faults.changes import patient_claims, replace, setting, switch_off, wait_for
from tests.faults.rig import on_postgresql

pytestmark = on_postgresql
guards = pytest.mark.parametrize("guarded", [False, True], ids=["unguarded", "guarded"])
# As when a worker is cut off for long enough to lose its claim.
NO_CLAIMS = switch_off("jobs.outbox._claim")
SENDING = "django.core.mail.backends.smtp.EmailBackend.send_messages"


def deliver(handler, *, until):
    """The broker picks the worker, and one that has the job already drops it."""
    job = Job.objects.filter(handler=handler).earliest("pk")
    wait_for(lambda: until.reached() or not outbox._send(job.pk, timezone.now()), "a second worker")


def overlap(rig, handler, point, *changes):
    """The first worker waits at that point while a second is given the job, and ends it."""
    held, first_ended, second_ended = rig.gate(), rig.gate().open(), rig.gate().open()
    common = [patient_claims, *changes]
    first = rig.worker(*common, held.before(point), Ending(handler, first_ended))
    held.wait()
    rig.worker(*common, Ending(handler, second_ended))
    rig.call(deliver, handler, until=second_ended)
    held.open()
    first_ended.wait()
    return first


class Ending:
    """Passes the gate whenever a worker has dealt with that kind of job, in whatever way."""

    def __init__(self, handler, gate):
        self.handler, self.gate = handler, gate

    def __call__(self):
        real = outbox.run

        def run(job_id, clock):
            real(job_id, clock)
            if Job.objects.get(pk=job_id).handler == self.handler:
                self.gate.hold()

        replace("jobs.outbox.run", run)


def first_look_stands():
    """A worker takes the issue to be waiting because it was when it began to render."""
    from publishing.services import publication

    real, looks = publication._waiting, iter([False, True])

    def waiting(issue_id, now):
        return Issue.objects.get(pk=issue_id) if next(looks, False) else real(issue_id, now)

    publication._waiting = waiting
    publication._basis = lambda draft: None


@guards
def test_an_issue_is_published_once(rig, guarded):
    rig.call(steps.request_issue)
    off = [] if guarded else [first_look_stands]
    point = "publishing.services.publication.render_files"
    first = overlap(rig, "publishing.publish", point, NO_CLAIMS, *off)
    if guarded:
        assert "failed" not in first.output
        rig.goes_out_once()
    else:  # it stores a second edition, and only the database stops it
        assert "IntegrityError" in first.output


@guards
def test_a_reminder_is_emailed_once(rig, guarded):
    rig.call(steps.remind_compliance)
    overlap(rig, "reminders.email", SENDING, *([] if guarded else [NO_CLAIMS]))
    assert len(rig.mail.to("compliance@example.org")) == (1 if guarded else 2)
    assert rig.audited_issue() == "absent"


@guards
def test_a_subscriber_is_emailed_once(rig, guarded):
    rig.call(steps.request_issue)
    off = [] if guarded else [setting("publishing.mailing.sending.CLAIM", timedelta(days=-1))]
    overlap(rig, "publishing.send_mail", SENDING, NO_CLAIMS, *off)
    assert len(rig.mail.to("subscriber@example.org")) == (1 if guarded else 2)
    assert rig.audited_issue() == "whole"


def queue_prices():
    file = {"kind": "prices", "data": b"date,value\n2016-03-01,60.5\n", "origin": "a.csv"}
    options = Options(series="wti-spot")
    queue_import(actor=steps.user("editor"), now=timezone.now(), options=options, rows=1, **file)


def import_outcome():
    return LongImport.objects.get().outcome


@guards
def test_an_import_is_stored_once(rig, guarded):
    rig.call(queue_prices)
    off = [] if guarded else [setting("market_data.importing.long_imports.OVER", ())]
    point = "market_data.importing.long_imports.writing"
    overlap(rig, "market_data.import", point, NO_CLAIMS, *off)
    # Unguarded, the second run finds its rows there, and tells the sender that none was added.
    assert ("1 added" in rig.call(import_outcome)) == guarded, rig.call(import_outcome)
    assert rig.call(steps.count_prices, "wti-spot") == 1
    assert rig.audited_issue() == "absent"


def claim_is_renewed():
    first = Job.objects.get().claimed_at
    wait_for(lambda: Job.objects.get().claimed_at > first, "a renewal")


def test_a_slow_job_keeps_its_claim(rig):
    gate = rig.gate()
    rig.call(steps.remind_compliance)
    rig.worker(gate.before(SENDING))
    gate.wait()
    rig.call(claim_is_renewed)
