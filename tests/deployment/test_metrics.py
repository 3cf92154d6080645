import re
from datetime import timedelta

import pytest
from django.db import OperationalError
from prometheus_client.parser import text_string_to_metric_families

from audit.signing import sign_checkpoint
from jobs import outbox
from jobs.models import Heartbeat, Job
from publishing.models import Delivery, Edition, Letter
from tests.desk import utc
from tests.shared import ROOT
from tests.small_report import cut_down

TOKEN = "0123456789abcdef" * 2


@pytest.fixture
def scrape(db, client, settings, time_machine):
    settings.METRICS_TOKEN = TOKEN

    def scrape(now):
        time_machine.move_to(now, tick=False)
        reply = client.get("/metrics", headers={"Authorization": f"Bearer {TOKEN}"})
        return {
            " ".join([each.name.removeprefix("closemark_"), *each.labels.values()]): each.value
            for family in text_string_to_metric_families(reply.content.decode())
            for each in family.samples
        }

    return scrape


def test_metrics_are_off_without_a_token_and_shut_without_the_right_one(db, client, settings):
    assert client.get("/metrics", headers={"Authorization": "Bearer "}).status_code == 404
    settings.METRICS_TOKEN = TOKEN
    for given in ("", "Bearer é", f"Bearer {TOKEN[:-1]}"):
        assert client.get("/metrics", headers={"Authorization": given}).status_code == 401


def test_an_issue_is_late_until_it_is_out(desk, scrape):
    cut_down(desk)
    desk.make_ready()
    due = utc("2017-01-16 10:30")  # 18:30 in Singapore
    before = scrape(due - timedelta(minutes=5))
    assert before["issue_late_seconds lng-daily"] == 0
    assert before["issue_next_due_timestamp_seconds lng-daily"] == due.timestamp()
    assert "issue_last_delay_seconds lng-daily" not in before

    desk.now = due + timedelta(minutes=10)
    assert scrape(desk.now)["issue_late_seconds lng-daily"] == 600
    desk.publish()
    letter = Letter.objects.create(key="a test", edition=Edition.objects.get())
    Delivery.objects.create(letter=letter, user=desk.editor, due_at=due, state="failed")
    Heartbeat.objects.create(at=desk.now)
    after = scrape(desk.now)
    assert after["issue_late_seconds lng-daily"] == 0
    assert after["issue_last_delay_seconds lng-daily"] == 600
    assert after["issue_next_due_timestamp_seconds lng-daily"] == due.timestamp() + 24 * 3600
    assert (after["deliveries_failed"], after["deliveries_waiting"]) == (1, 0)

    manual = (ROOT / "docs/operating/deploying.md").read_text()
    in_the_manual = set(re.findall(r"\bclosemark_([a-z_]+)", manual))
    given = {re.sub(r"_(bucket|count|sum)$", "", name.split()[0]) for name in after}
    assert {name for name in given if not name.endswith("_created")} == {
        name.removesuffix("_bucket") for name in in_the_manual
    }


def test_the_outbox_the_worker_and_the_ledger(scrape, person):
    now = utc("2010-01-04 01:00")  # an hour after the tests' desk was set up
    sign_checkpoint(now=now)
    idle = scrape(now)
    assert "worker_heartbeat_age_seconds" not in idle
    assert (idle["outbox_jobs"], idle["unsigned_entry_age_seconds"]) == (0, 0)

    person("amal", "reporter")
    Heartbeat.objects.create(at=now - timedelta(seconds=7))
    for seconds in (-90, -30, 60):
        last = outbox.enqueue("a test", now=now, due_at=now + timedelta(seconds=seconds))
    Job.objects.filter(pk=last.pk).update(failures=2)
    busy = scrape(now)
    expected = {
        "database_up": 1,
        "outbox_jobs": 2,
        "outbox_failing_jobs": 1,
        "outbox_oldest_job_age_seconds": 90,
        "worker_heartbeat_age_seconds": 7,
        "checkpoint_age_seconds": 3600,
        "unsigned_entry_age_seconds": 3600,
    }
    assert {name: busy[name] for name in expected} == expected
    counted = "requests_total GET /metrics 200"
    assert busy[counted] == idle.get(counted, 0) + 1


def test_a_lost_database_is_a_figure_and_not_a_failure(scrape, monkeypatch):
    def lost(day):
        raise OperationalError

    monkeypatch.setattr("closemark.metrics.desk.catalogue_on", lost)
    found = scrape(utc("2017-01-16 09:00"))
    assert found["database_up"] == 0
    assert "outbox_jobs" not in found
