"""kill -9, at each step between an editor's pressing Publish and the issue's being out."""

import signal

import pytest

from tests.faults import steps
from tests.faults.changes import pragma
from tests.faults.rig import on_postgresql, on_sqlite

MID_RENDER = "publishing.services.editions.render_listings"
ALL_BUT_COMMITTED = "publishing.services.alerts.settle_late"


@on_postgresql
@pytest.mark.parametrize("point", [MID_RENDER, ALL_BUT_COMMITTED])
def test_another_worker_takes_over_from_one_that_is_killed(rig, point):
    gate = rig.gate()
    site, worker = rig.serve(), rig.worker(gate.after(point))
    assert site.record("9.41").status == 201
    assert site.publish().status == 302
    gate.wait()
    assert site.prices() == []
    assert worker.kill() == -signal.SIGKILL
    assert rig.audited_issue() == "absent"
    rig.worker()
    rig.goes_out_once()
    assert site.prices() == ["9.550"]
    assert rig.call(steps.recorded) == ["9.55", "9.41"]


@on_sqlite
@pytest.mark.parametrize("point", [MID_RENDER, ALL_BUT_COMMITTED])
def test_the_one_process_desk_finishes_the_issue_when_it_starts_again(rig, point):
    gate = rig.gate()
    # With so small a cache, half an issue is in the database's own files when it dies.
    site = rig.serve(gate.after(point), pragma("cache_size=1"))
    assert site.record("9.41").status == 201
    assert site.publish().status == 302
    gate.wait()
    assert site.process.kill() == -signal.SIGKILL
    if point == ALL_BUT_COMMITTED:
        assert any(each.stat().st_size for each in rig.home.glob("desk.sqlite3-*"))
    assert rig.audited_issue() == "absent"
    site = rig.serve()
    rig.goes_out_once()
    assert site.prices() == ["9.550"]
    assert rig.call(steps.recorded) == ["9.55", "9.41"]


def kill_while_publishing(rig, gate, change):
    site = rig.serve(change)
    pressed = rig.meanwhile(site.publish)
    gate.wait()
    site.process.kill()
    assert isinstance(pressed.exception(), ConnectionError)


@on_postgresql
def test_a_site_killed_before_its_commit_leaves_no_request_and_no_lock(rig):
    gate = rig.gate()
    kill_while_publishing(rig, gate, gate.after("jobs.outbox.enqueue"))
    assert rig.call(steps.actions, "issue.requested") == []
    site, _ = rig.site_and_worker()
    assert site.publish().status == 302
    rig.goes_out_once()


def test_a_site_killed_before_it_tells_the_broker_still_has_its_issue_published(rig):
    gate = rig.gate()
    kill_while_publishing(rig, gate, gate.before("jobs.outbox._send"))
    assert rig.issue() == "absent"
    rig.worker()
    rig.goes_out_once()
