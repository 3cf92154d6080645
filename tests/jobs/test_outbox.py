from contextlib import suppress
from datetime import UTC, datetime, timedelta

import pytest
from django.db import Error, connection

from closemark.celery import app
from common.outages import outage_of
from common.transactions import writing
from jobs import outbox
from jobs.models import Job

pytestmark = pytest.mark.django_db
NOW = datetime(2017, 1, 3, 9, tzinfo=UTC)


def later(seconds):
    return NOW + timedelta(seconds=seconds)


@pytest.fixture
def calls():
    made = []

    @outbox.handler("test.note")
    def note(*, clock, fails=0):
        made.append(clock())
        if len(made) <= fails:
            raise ValueError("no paper")

    return made


@pytest.fixture
def sent():
    """Takes the job numbers that are waiting on the in-memory broker."""
    with app.connection_for_read() as broker:
        channel = broker.default_channel

        def take():
            messages = iter(lambda: channel.basic_get("celery", no_ack=True), None)
            return [message.decode()[0][0] for message in messages]

        take()
        yield take


def test_a_job_is_sent_only_when_its_cause_commits(sent, django_capture_on_commit_callbacks):
    with django_capture_on_commit_callbacks(execute=True):
        with suppress(ValueError), writing():
            outbox.enqueue("test.note", now=NOW)
            raise ValueError
        kept = outbox.enqueue("test.note", now=NOW)
        assert sent() == []
    assert sent() == [kept.pk]
    assert list(Job.objects.all()) == [kept]


def test_a_job_delivered_twice_is_done_once(calls):
    job = outbox.enqueue("test.note", now=NOW)
    outbox.run(job.pk, lambda: NOW)
    outbox.run(job.pk, lambda: later(1))
    assert calls == [NOW]


def test_a_failed_job_waits_longer_each_time(calls):
    job = outbox.enqueue("test.note", now=NOW, fails=2)
    outbox.run(job.pk, lambda: NOW)
    assert Job.objects.get().error == "ValueError: no paper"
    for second in range(1, 20):
        outbox.run(job.pk, lambda second=second: later(second))
    assert calls == [NOW, later(5), later(15)]
    job.refresh_from_db()
    assert (job.done_at, job.failures, job.error) == (later(15), 2, "")


def test_the_sweep_resends_until_the_job_is_done(calls, sent):
    job = outbox.enqueue("test.note", now=NOW, due_at=later(10))
    for second, expected in [(9, []), (10, [job.pk]), (40, []), (41, [job.pk])]:
        outbox.sweep(later(second))
        assert sent() == expected
    outbox.run(job.pk, lambda: later(42))
    outbox.sweep(later(999))
    assert sent() == []


def test_the_worker_counts_as_alive_for_a_minute_after_a_sweep():
    assert not outbox.worker_is_alive(NOW)
    outbox.sweep(NOW)
    assert outbox.worker_is_alive(later(60))
    assert not outbox.worker_is_alive(later(61))


def test_draining_does_only_what_is_due(calls):
    outbox.enqueue("test.note", now=NOW)
    outbox.enqueue("test.note", now=NOW, due_at=later(1))
    outbox.drain(NOW)
    assert calls == [NOW]


def test_a_dead_workers_job_is_left_alone_until_its_claim_lapses(calls, sent):
    job = outbox.enqueue("test.note", now=NOW)
    Job.objects.update(claimed_at=NOW)
    outbox.sweep(later(30))
    outbox.run(job.pk, lambda: later(30))
    assert (sent(), calls) == ([], [])
    outbox.sweep(later(31))
    outbox.run(job.pk, lambda: later(31))
    assert (sent(), calls) == ([job.pk], [later(31)])


def test_a_mistake_in_a_query_is_not_taken_for_an_outage():
    with pytest.raises(Error) as caught, writing(), connection.cursor() as cursor:
        cursor.execute("SELECT nothing FROM nowhere")
    assert outage_of(caught.value) is None
