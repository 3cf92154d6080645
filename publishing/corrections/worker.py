"""Calculates and renders without the lock, then stores everything in one last transaction."""

from datetime import datetime

from django.db.models import Max

from audit import ledger
from audit.keyring import CannotSign
from common.canonical import canonical
from common.transactions import writing
from jobs.outbox import Clock
from publishing.corrections import alerts, knock_ons
from publishing.corrections.plan import Plan
from publishing.listed import key_of
from publishing.models import Correction, Edition, Notice
from publishing.services.editions import render_files, store_edition
from publishing.services.notices import post_notice

Files = dict[str, bytes]
OUTDATED = "Something was published after it was approved, so it now changes something else."


def publish_correction(*, correction_id: int, clock: Clock) -> None:
    """Does nothing unless it is approved and waiting, so it is safe to deliver twice."""
    while correction := _waiting(correction_id):
        last = _last_edition()
        plan = Plan(correction)
        as_approved = plan.preview().seal == correction.seal
        files = [
            render_files(each.contents, data_only=each.edition.data_only)
            for each in (plan.revisions if as_approved else ())
        ]
        with writing():
            if (correction := _waiting(correction_id)) is None:
                return
            if _last_edition() != last or correction.version != plan.correction.version:
                continue  # an issue or a correction went out meanwhile
            if not as_approved:
                _hold_back(correction, OUTDATED, clock())
                return
            try:
                _store(correction, plan, files, clock())
            except CannotSign as refusal:
                _hold_back(correction, str(refusal), clock())


def _waiting(pk: int) -> Correction | None:
    return Correction.objects.filter(pk=pk, state=Correction.State.APPROVED).first()


def _last_edition() -> int | None:
    return Edition.objects.aggregate(last=Max("pk"))["last"]


@writing()
def _store(correction: Correction, plan: Plan, files: list[Files], now: datetime) -> None:
    editor = correction.decided_by
    assert editor
    signed = knock_ons.signed_since(correction.date, now)
    unstored = {key: change.after for key, change in plan.changes.items()}
    for revision, rendered in zip(plan.revisions, files, strict=True):
        old = revision.edition
        edition = Edition(
            report=old.report,
            date=old.date,
            revision=old.revision + 1,
            published_at=now,
            catalogue_version=old.catalogue_version,
            signatures=old.signatures,
            inputs=canonical(revision.after),
            document=canonical(revision.contents.document),
            data_only=old.data_only,
            latest_notice=old.latest_notice,
            correction=correction,
        )
        new = [unstored.pop(key) for key in map(key_of, revision.prices) if key in unstored]
        store_edition(
            edition, files=rendered, new_prices=new, actor=editor, now=now, reason=revision.notice
        )
        post_notice(
            actor=editor,
            now=now,
            kind=Notice.Kind.CORRECTION,
            text=revision.notice,
            report=old.report,
            series=correction.series,
            on=old.date,
            edition=edition,
        )
    assert not unstored, "Every published price is in an edition"
    knock_ons.record(correction, plan.preview(), signed, now)
    correction.state, correction.published_at = Correction.State.PUBLISHED, now
    ledger.save(correction, "correction.published", actor=editor, now=now)


def _hold_back(correction: Correction, why: str, now: datetime) -> None:
    correction.state, correction.remark = Correction.State.PROPOSED, why
    correction.decided_by, correction.decided_at = None, None
    correction.seal = correction.preview = ""
    ledger.save(correction, "correction.held-back", actor=None, now=now, reason=why)
    alerts.ask_approval(correction, now)
