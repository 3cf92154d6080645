"""`serve` and `worker`, as real processes."""

import signal
import socket
from functools import partial

import pytest
from django.utils import timezone

from jobs import outbox
from jobs.models import Heartbeat, Job
from tests.faults import steps
from tests.faults.changes import setting, wait_for
from tests.faults.rig import rigged
from tests.faults.site import assert_refused

HEALTHY = (200, {"database": True, "worker": True})


@pytest.fixture
def rig(tmp_path):
    with rigged(tmp_path, with_redis=False) as rig:
        yield rig


@pytest.fixture
def redis_rig(tmp_path):
    with rigged(tmp_path, with_redis=True) as rig:
        yield rig


def slow_jobs(gate):
    @outbox.handler("test.wait")
    def wait(*, clock, name):
        with (gate.folder / "began").open("a") as file:
            file.write(f"{name}\n")
        gate.hold()


def began(gate):
    path = gate.folder / "began"
    return sorted(map(int, path.read_text().split())) if path.exists() else []


def enqueue(count):
    for name in range(count):
        outbox.enqueue("test.wait", now=timezone.now(), name=name)


def count_jobs(**matching):
    return Job.objects.filter(handler="test.wait", **matching).count()


def forget_sweeps():
    Heartbeat.objects.all().delete()
    Job.objects.update(sent_at=None, claimed_at=None)


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_one_command_serves_pages_and_runs_the_worker(rig, stop):
    site = rig.serve()
    assert site.health() == HEALTHY
    assert 'name="password"' in site.request("/accounts/login/").text
    assert site.request("/static/css/theme.css").status == 200
    assert site.request("/keys/", headers={"Host": "other.invalid"}).status == 400
    assert site.process.stop(stop) == 0
    assert not list(rig.home.parent.rglob("celerybeat*"))


def test_the_host_given_is_allowed_and_a_large_body_reaches_the_site(rig):
    try:
        socket.create_server(("127.0.0.2", 0)).close()
    except OSError:
        pytest.skip("this system has only one loopback address")
    site = rig.serve(host="127.0.0.2")
    assert site.address.startswith("http://127.0.0.2:")
    assert site.request("/keys/").status == 200
    assert site.request("/nothing", bytes(60 * 1024**2)).status == 404


def test_refusals_name_the_cure(rig):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert_refused(rig.start("serve", "--port", port), f"Port {port} on 127.0.0.1 is in use")
    assert_refused(rig.start("serve", "--port", 70000), "There is no port 70000")
    assert_refused(rig.start("worker"), "needs REDIS_URL")


def test_slow_jobs_neither_stop_the_heartbeat_nor_run_twice(rig):
    gate = rig.gate()
    rig.call(enqueue, 12)
    site = rig.serve(partial(slow_jobs, gate))
    wait_for(lambda: len(began(gate)) == 4, "four jobs to begin")
    rig.call(forget_sweeps)
    wait_for(lambda: site.health() == HEALTHY, "the next heartbeat")
    assert len(began(gate)) == 4
    gate.open()
    rig.call(steps.finish_jobs)
    assert began(gate) == list(range(12))


def test_stopping_leaves_an_unfinished_job_in_the_outbox(rig):
    gate = rig.gate()
    rig.call(enqueue, 1)
    site = rig.serve(partial(slow_jobs, gate), setting("jobs.worker.GRACE_SECONDS", 0.1))
    gate.wait()
    assert site.process.stop() == 0
    assert rig.call(count_jobs, done_at=None) == 1


def test_with_redis_the_site_is_healthy_only_once_a_worker_runs(redis_rig):
    gate, site = redis_rig.gate(), redis_rig.serve()
    assert site.health() == (503, {"database": True, "worker": False})
    worker = redis_rig.worker(partial(slow_jobs, gate))
    assert site.health() == HEALTHY
    redis_rig.call(enqueue, 1)
    gate.wait()
    gate.open()
    assert worker.stop() == 0
    assert (began(gate), redis_rig.call(count_jobs, done_at=None)) == ([0], 0)


def test_a_job_stored_while_redis_is_down_is_swept_up(redis_rig):
    gate = redis_rig.gate().open()
    redis_rig.redis.kill()
    redis_rig.call(enqueue, 2)
    assert redis_rig.call(count_jobs, sent_at=None) == 2
    redis_rig.redis.start()
    redis_rig.worker(partial(slow_jobs, gate))
    wait_for(lambda: began(gate) == [0, 1], "the sweep")
