"""A writer that stalls while it holds the desk's lock."""

from common.transactions import writing
from tests.faults import steps
from tests.faults.changes import limits, short_lock_wait
from tests.faults.rig import on_postgresql
from tests.faults.site import assert_refused, assert_unavailable

LOCKED = ("locked by another change", "Nothing was stored")


def test_others_read_on_and_give_up_writing(rig):
    site, gate = rig.serve(short_lock_wait), rig.gate()
    stalled = rig.start("token", "editor", changes=[gate.after("audit.ledger.save")])
    gate.wait()
    assert site.prices() == []
    assert_unavailable(site.record("9.41"), *LOCKED)
    assert_unavailable(site.publish(), *LOCKED)
    assert_refused(rig.start("token", "reporter", changes=[short_lock_wait]), *LOCKED)
    stalled.kill()
    assert rig.serve().record("9.42").status == 201
    assert rig.call(steps.recorded) == ["9.55", "9.42"]
    assert rig.audited_issue() == "absent"


@on_postgresql
def test_a_frozen_writer_loses_the_lock_and_its_change(rig):
    gate = rig.gate()
    sooner = limits(idle_in_transaction_session_timeout="2s")
    frozen, other = rig.serve(sooner, gate.after("audit.ledger.save")), rig.serve()
    sent = rig.meanwhile(frozen.record, "9.41")
    gate.wait()
    assert other.record("9.42").status == 201
    gate.open()
    assert_unavailable(sent.result(), "cannot reach its database")
    assert rig.call(steps.recorded) == ["9.55", "9.42"]
    assert rig.audited_issue() == "absent"


def servers_limits():
    with writing():
        names = "'lock_timeout', 'idle_in_transaction_session_timeout'"
        return dict(steps.sql(f"SELECT name, setting FROM pg_settings WHERE name IN ({names})"))


@on_postgresql
def test_the_limits_are_those_in_the_manual(rig):
    assert rig.call(servers_limits) == {
        "lock_timeout": "60000",
        "idle_in_transaction_session_timeout": "300000",
    }
