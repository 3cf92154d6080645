"""One editor proposes a correction and another approves it. `worker` then publishes it."""

import re
from collections.abc import Mapping
from datetime import date, datetime

from accounts.access import require
from accounts.models import Role, User
from audit import ledger
from audit.conflicts import unchanged
from common.canonical import canonical, plain_data
from common.refusals import Conflict, Forbidden, Refusal, required_text
from common.transactions import writing
from jobs import outbox
from publishing.corrections import alerts, selectors
from publishing.corrections.plan import Plan
from publishing.corrections.preview import Preview
from publishing.corrections.values import Figures, checked
from publishing.models import Correction, KnockOn
from publishing.selectors import document_of, latest_edition
from publishing.services.commentary import checked_headline
from publishing.services.notices import public_text

State = Correction.State


def propose_price(
    *,
    actor: User,
    now: datetime,
    series: str,
    on: date,
    cause: str,
    wording: str,
    values: Mapping[str, Figures],
    rationales: Mapping[str, str] | None = None,
) -> Correction:
    """Corrects an assessment's figures, its rationales, or both."""
    require(actor, Role.EDITOR)
    published, rules = selectors.published_values(series, on)
    judgements = {label: checked(label, each, published, rules) for label, each in values.items()}
    correction = Correction(series=series, date=on, values=plain_data(judgements))
    for label, text in (rationales or {}).items():
        if label not in {each.period for each in published}:
            raise Refusal(f"{label}: this period was not published on this date.")
        blank = f"{label}: a rationale cannot be blank."
        correction.rationales[label] = public_text(text, blank, field=f"rationale-{label}")
    return _propose(correction, actor, now, cause, wording)


def propose_reference(
    *, actor: User, now: datetime, series: str, on: date, cause: str, wording: str
) -> Correction:
    """Brings a reference price, since imported again, into the editions that read the wrong one."""
    require(actor, Role.EDITOR)
    revised = selectors.revised_references(series, on)
    if not revised:
        cure = "Import or type the right one first."
        raise Refusal(f"No price of {series} for {on} has been revised. {cure}", field="on")
    references = sorted(price.pk for price in revised.values())
    correction = Correction(series=series, date=on, references=references)
    return _propose(correction, actor, now, cause, wording)


def propose_story(
    *,
    actor: User,
    now: datetime,
    report: str,
    on: date,
    number: int,
    headline: str,
    body: str,
    cause: str,
    wording: str,
) -> Correction:
    """`number` counts the issue's commentary from 1."""
    require(actor, Role.EDITOR)
    stories = document_of(latest_edition(report, on)).stories
    if not 1 <= number <= len(stories):
        raise Refusal(f"That issue has no commentary number {number}.")
    headline = checked_headline(headline)
    body = required_text(body, "Give the corrected text.", field="body")
    paragraphs = [" ".join(each.split()) for each in re.split(r"\n\s*\n", body)]
    # Commentary may name companies, as market news does. Its approver is shown which.
    story = {"number": number, "headline": headline, "paragraphs": paragraphs}
    return _propose(Correction(report=report, date=on, story=story), actor, now, cause, wording)


def _propose(
    correction: Correction, actor: User, now: datetime, cause: str, wording: str
) -> Correction:
    if cause not in Correction.Cause.values:
        raise Refusal(
            "A correction is for a clerical error, a calculation error or a misapplied "
            "methodology. Information that arrived later goes into the next assessment.",
            field="cause",
        )
    correction.cause = cause
    correction.wording = public_text(wording, "Tell subscribers what was wrong.", field="wording")
    correction.proposed_by, correction.proposed_at = actor, now
    _preview_of(correction)
    with writing():
        require(actor, Role.EDITOR)
        ledger.save(correction, "correction.proposed", actor=actor, now=now)
        alerts.ask_approval(correction, now)
    return correction


def _preview_of(correction: Correction) -> Preview:
    """Slow, so it is made before taking the lock. The worker checks it again."""
    preview = Plan(correction).preview()
    if not preview.changes_anything:
        raise Refusal("That would change nothing that has been published.")
    return preview


def approve(
    *, actor: User, now: datetime, correction: Correction, version: int, seen: str
) -> Correction:
    """`seen` is the seal of the preview that the editor looked at."""
    _require_second_editor(actor, _open(correction, version))
    preview = _preview_of(unchanged(correction, version))
    if preview.seal != seen:
        raise Conflict("What this correction changes is no longer what you saw. Look again.")
    with writing():
        correction = _open(correction, version)
        _require_second_editor(actor, correction)
        correction.seal, correction.preview = preview.seal, canonical(preview)
        outbox.enqueue("publishing.correct", now=now, correction_id=correction.pk)
        return _decide(correction, State.APPROVED, actor, now)


@writing()
def decline(
    *, actor: User, now: datetime, correction: Correction, version: int, reason: str
) -> Correction:
    correction = _open(correction, version)
    _require_second_editor(actor, correction)
    reason = required_text(reason, "Say why you decline it.")
    return _decide(correction, State.DECLINED, actor, now, reason)


@writing()
def withdraw(
    *, actor: User, now: datetime, correction: Correction, version: int, reason: str
) -> Correction:
    """Possible until the worker has published it."""
    require(actor, Role.EDITOR)
    correction = _open(correction, version, State.APPROVED)
    if actor.pk != correction.proposed_by_id:
        raise Forbidden("Only the editor who proposed a correction withdraws it. Decline it.")
    reason = required_text(reason, "Say why you withdraw it.")
    return _decide(correction, State.WITHDRAWN, actor, now, reason)


def _open(correction: Correction, version: int, *also: str) -> Correction:
    correction = unchanged(correction, version)
    if correction.state not in (State.PROPOSED, *also):
        raise Refusal(f"That correction is already {correction.state}.")
    return correction


def _require_second_editor(actor: User, correction: Correction) -> None:
    require(actor, Role.EDITOR)
    if actor.pk == correction.proposed_by_id:
        raise Forbidden("You proposed this correction, so another editor must decide on it.")


def _decide(
    correction: Correction, state: str, actor: User, now: datetime, reason: str = ""
) -> Correction:
    correction.state, correction.remark = state, reason
    correction.decided_by, correction.decided_at = actor, now
    alerts.settle_approval(correction, now)
    return ledger.save(correction, f"correction.{state}", actor=actor, now=now, reason=reason)


@writing()
def review(*, actor: User, now: datetime, knock_ons: Mapping[int, int], finding: str) -> None:
    """One finding for several, given as versions by id. It changes no price."""
    require(actor, Role.EDITOR)
    finding = required_text(finding, "Record what you found.", field="finding")
    found = KnockOn.objects.filter(pk__in=knock_ons).order_by("pk")
    if not found or len(found) < len(knock_ons):
        raise Refusal("Tick the assessments that you reviewed.")
    for each in found:
        knock_on = unchanged(each, knock_ons[each.pk])
        if knock_on.reviewed_at:
            raise Refusal(f"{knock_on.series} of {knock_on.date} has been reviewed already.")
        knock_on.finding, knock_on.reviewed_by, knock_on.reviewed_at = finding, actor, now
        ledger.save(knock_on, "knock-on.reviewed", actor=actor, now=now, reason=finding)
        alerts.settle_review(knock_on.correction, now)
