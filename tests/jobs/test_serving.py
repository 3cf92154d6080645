"""`serve` and `worker`, as real processes."""

import json
import signal
import socket

import pytest

from tests.processes import fetch, free_port, running_desk, wait_for

HANDLERS = "tests.jobs.handlers"
ENQUEUE = """
from django.utils import timezone
from jobs import outbox
for name in range({}):
    outbox.enqueue("test.wait", now=timezone.now(), name=name)
"""


@pytest.fixture
def desk(tmp_path):
    with running_desk(tmp_path) as desk:
        desk.run("init")
        yield desk


@pytest.fixture
def redis_desk(tmp_path):
    with running_desk(tmp_path, with_redis=True) as desk:
        desk.run("init")
        yield desk


def health(server):
    status, body = fetch(f"{server.address}/healthz")
    return status, json.loads(body)


def began(desk):
    path = desk.folder / "began"
    return sorted(map(int, path.read_text().split())) if path.exists() else []


def waiting(desk):
    return int(desk.python("print(Job.objects.filter(done_at=None, handler='test.wait').count())"))


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_one_command_serves_pages_and_runs_the_worker(desk, stop):
    server = desk.serve()
    assert health(server) == (200, {"database": True, "worker": True})
    assert b'name="password"' in fetch(f"{server.address}/accounts/login/")[1]
    assert fetch(f"{server.address}/static/css/theme.css")[0] == 200
    assert fetch(f"{server.address}/keys/", headers={"Host": "other.invalid"})[0] == 400
    assert server.stop(stop) == 0
    assert not list(desk.folder.rglob("celerybeat*"))


def test_the_host_given_is_allowed_and_a_large_body_reaches_the_site(desk):
    try:
        socket.create_server(("127.0.0.2", 0)).close()
    except OSError:
        pytest.skip("this system has only one loopback address")
    server = desk.serve("--host", "127.0.0.2")
    assert server.address.startswith("http://127.0.0.2:")
    assert health(server)[0] == 200
    assert fetch(f"{server.address}/nothing", data=bytes(60 * 1024**2))[0] == 404


def test_refusals_name_the_cure(desk):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        busy = desk.run("serve", "--port", port, check=False)
    for done, words in [
        (busy, f"Port {port} on 127.0.0.1 is in use"),
        (desk.run("serve", "--port", 70000, check=False), "There is no port 70000"),
        (desk.run("worker", check=False), "needs REDIS_URL"),
    ]:
        assert done.returncode == 1
        assert words in done.stderr
        assert "Traceback" not in done.stderr


def test_slow_jobs_neither_stop_the_heartbeat_nor_run_twice(desk):
    desk.python(ENQUEUE.format(12))
    desk.python("Job.objects.update(sent_at=None)")
    server = desk.serve(module=HANDLERS)
    wait_for(lambda: len(began(desk)) == 4, "four jobs to begin")
    desk.python("Heartbeat.objects.all().delete(); Job.objects.update(sent_at=None)")
    wait_for(lambda: health(server)[0] == 200, "the next heartbeat")
    assert len(began(desk)) == 4
    (desk.folder / "go").touch()
    wait_for(lambda: waiting(desk) == 0, "every job")
    assert began(desk) == list(range(12))


def test_stopping_leaves_an_unfinished_job_in_the_outbox(desk):
    desk.python(ENQUEUE.format(1) + "Job.objects.update(sent_at=None)")
    server = desk.serve(module=HANDLERS)
    wait_for(lambda: began(desk), "the job to begin")
    assert server.stop() == 0
    assert waiting(desk) == 1


def test_with_redis_the_site_is_healthy_only_once_a_worker_runs(redis_desk):
    server = redis_desk.serve()
    assert health(server) == (503, {"database": True, "worker": False})
    worker = redis_desk.start("worker", module=HANDLERS)
    worker.expect("The worker is ready")
    assert health(server) == (200, {"database": True, "worker": True})
    redis_desk.python(ENQUEUE.format(1))
    wait_for(lambda: began(redis_desk) == [0], "the job")
    (redis_desk.folder / "go").touch()
    assert worker.stop() == 0
    assert waiting(redis_desk) == 0


def test_a_job_stored_while_redis_is_down_is_swept_up(redis_desk):
    redis_desk.python(ENQUEUE.format(2), REDIS_URL=f"redis://127.0.0.1:{free_port()}/0")
    assert redis_desk.python("print(Job.objects.filter(sent_at=None).count())") == "2"
    (redis_desk.folder / "go").touch()
    redis_desk.start("worker", module=HANDLERS)
    wait_for(lambda: began(redis_desk) == [0, 1], "the sweep")
