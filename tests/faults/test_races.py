"""Two people at once. Each race runs first without its guard, to show that it is one."""

from decimal import Decimal
from functools import cache

import pytest

from publishing.services import publication
from tests.faults import steps
from tests.faults.changes import no_lock, switch_off
from tests.faults.rig import POSTGRESQL, on_postgresql

guards = pytest.mark.parametrize("guarded", [False, True], ids=["unguarded", "guarded"])
CHECKED_BUT_NOT_SAVED = "audit.ledger.save"
QUEUEING = """
SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'advisory'
"""
# It changes the evidence and leaves the price, so that nothing but the race can stop a signature.
AMENDMENT = {"note": "Said again"}


@guards
def test_two_editors_publish_at_once(rig, guarded):
    saving, asking = rig.gate(), rig.gate().open()
    changes = [saving.before(CHECKED_BUT_NOT_SAVED), *([] if guarded else [no_lock])]
    one = rig.serve(*changes)
    two = rig.serve(*changes, asking.before("publishing.services.requests.request_publication"))
    presses = [rig.meanwhile(one.publish)]
    saving.wait()
    presses.append(rig.meanwhile(two.publish, by="editor2"))
    if not guarded:
        saving.wait(processes=2)  # both have found that nobody has asked for it
    elif POSTGRESQL:
        rig.call(steps.wait_for_row, QUEUEING)
    else:
        asking.wait()  # SQLite does not show who is waiting
    saving.open()
    statuses = [each.result().status for each in presses]
    if not guarded:
        assert max(statuses) >= 500
        return
    assert statuses == [302, 302]
    if rig.redis:
        rig.worker()
    rig.goes_out_once()
    assert rig.call(steps.actions, "issue.requested") == ["issue.requested"]


def unsign(rig):
    """What the editor's page then carries."""
    rig.call(steps.amend, note="Said")
    state, seen = rig.call(steps.market)
    assert state == "lapsed"
    return seen


@on_postgresql
@guards
def test_an_amendment_arrives_while_a_signature_is_being_stored(rig, guarded):
    seen, gate = unsign(rig), rig.gate()
    off = [] if guarded else [no_lock]
    site = rig.serve(gate.before(CHECKED_BUT_NOT_SAVED), *off)
    signing = rig.meanwhile(site.sign, seen)
    gate.wait()
    amending = rig.spawn(steps.amend, changes=off, **AMENDMENT)
    if guarded:
        rig.call(steps.wait_for_row, QUEUEING)
    else:
        amending.result()
    gate.open()
    assert signing.result().status == 302
    amending.result()
    in_turn = ["signature.given", "observation.amended"]
    # Unguarded, the record shows a signature given on evidence that had already gone.
    assert rig.call(steps.actions, *in_turn)[-2:] == (in_turn if guarded else in_turn[::-1])
    assert rig.call(steps.market)[0] == "lapsed"
    assert rig.audited_issue() == "absent"


@on_postgresql
@guards
def test_an_amendment_arrives_after_the_editor_has_pressed_sign(rig, guarded):
    seen, gate = unsign(rig), rig.gate()
    off = [] if guarded else [switch_off("assessments.services.signing.require_as_seen")]
    site = rig.serve(gate.before("assessments.services.signing.sign"), *off)
    signing = rig.meanwhile(site.sign, seen)
    gate.wait()
    rig.call(steps.amend, **AMENDMENT)
    gate.open()
    page = site.page(signing.result().headers["Location"])
    assert ("changed while you had it open" in page.text) == guarded
    assert rig.call(steps.market)[0] == ("lapsed" if guarded else "signed")
    assert rig.audited_issue() == "absent"


def no_second_look():
    real = publication.Draft
    first = cache(lambda report, on: real(report, on, steps.timezone.now()))
    publication.Draft = lambda report, on, now: first(report, on)


@on_postgresql
@guards
def test_an_amendment_arrives_while_the_signed_issue_is_rendering(rig, guarded):
    gate = rig.gate()
    off = [] if guarded else [no_second_look]
    rig.call(steps.request_issue)
    rig.worker(gate.before("publishing.services.publication.render_files"), *off)
    gate.wait()
    rig.call(steps.amend, price=Decimal("9.60"))
    gate.open()
    rig.call(steps.finish_jobs)
    # Unguarded, 9.550 goes out though its one deal now stands at 9.60.
    assert rig.audited_issue() == ("absent" if guarded else "whole")
    assert rig.call(steps.actions, "issue.held-back") == ["issue.held-back"] * guarded
