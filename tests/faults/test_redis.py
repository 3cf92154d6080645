"""Redis carries only job numbers and counts of requests, so losing it loses nothing."""

import signal

from tests.faults import steps
from tests.faults.changes import wait_for
from tests.faults.rig import on_postgresql

pytestmark = on_postgresql


def test_the_desk_works_on_without_redis_and_the_issue_goes_out_when_it_is_back(rig):
    rig.call(steps.add_newcomer)
    site, _ = rig.site_and_worker()
    assert site.prices() == []
    rig.redis.popen.send_signal(signal.SIGSTOP)  # it takes connections, and never answers
    assert site.prices() == []
    rig.redis.kill()
    assert site.sign_in("newcomer", steps.PASSWORD).status == 302
    assert site.record("9.41").status == 201
    assert site.publish().status == 302
    assert site.prices() == []
    assert rig.issue() == "absent"
    rig.redis.start()
    rig.goes_out_once()
    assert site.prices() == ["9.550"]
    assert rig.call(steps.recorded) == ["9.55", "9.41"]


def test_a_job_that_redis_took_and_then_lost_is_sent_again(rig):
    gate = rig.gate()
    rig.call(steps.request_issue)
    assert rig.redis.client.llen("closemark:celery") == 1
    rig.redis.client.flushall()
    rig.worker(gate.before("publishing.services.publication.render_files"))
    gate.wait()
    # And again under a running worker, whose queue and unacknowledged messages go with it.
    wait_for(rig.redis.client.dbsize, "the worker's keys")
    rig.redis.client.flushall()
    gate.open()
    rig.goes_out_once()
