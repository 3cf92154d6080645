"""Reporters put values forward, and a second person reviews them."""

from collections.abc import Mapping
from datetime import date, datetime

from msgspec.structs import replace

from accounts.access import require
from accounts.models import Role, User
from accounts.selectors import trained_markets
from assessments.day import Day
from assessments.market import FINISHED, Market, proposals_digest, submitted_values
from assessments.models import Assessment
from assessments.rationale.edits import Edit
from assessments.rationale.names import periods_named
from assessments.services.guards import require_as_seen, submission_of
from assessments.services.lapses import note_lapses
from assessments.services.wording import checked_edits, require_nameless
from audit import ledger
from common.canonical import plain_data
from common.refusals import Forbidden, Refusal, required_text
from common.transactions import writing
from common.wording import period_name
from methodology.assess import assess
from methodology.inputs import Decision


@writing()
def submit(
    *,
    actor: User,
    now: datetime,
    series: str,
    on: date,
    seen: str,
    decisions: Mapping[str, Decision],
    rationales: Mapping[str, Edit] | None = None,
) -> Assessment:
    """Every period without a decision takes its proposal, with the drafted reason.

    `rationales` replace the reporter's earlier edits, which otherwise stand.
    """
    require(actor, Role.REPORTER)
    market = Day(on, now).live_market(series)
    trained = trained_markets(actor, now.date())
    assessment = _submit(actor, now, market, seen, decisions, trained, rationales)
    note_lapses(now=now, on=on)
    return assessment


@writing()
def accept_proposals(*, actor: User, now: datetime, on: date, seen: Mapping[str, str]) -> None:
    """Submits each market in `seen` as proposed: all of them, or none."""
    require(actor, Role.REPORTER)
    if not seen:
        raise Refusal("There is no proposal to accept.")
    day = Day(on, now)
    markets = [day.live_market(code) for code in seen]
    trained = trained_markets(actor, now.date())
    for market in markets:
        require_as_seen(market, seen[market.code], market.seen_by_reporter)
        if market.inputs.decisions:
            raise Refusal(f"{market.series.name} has been moved. Submit it from its own page.")
        _submit(actor, now, market, seen[market.code], {}, trained)


def _submit(
    actor: User,
    now: datetime,
    market: Market,
    seen: str,
    decisions: Mapping[str, Decision],
    trained: set[str],
    rationales: Mapping[str, Edit] | None = None,
) -> Assessment:
    name = market.series.name
    if market.code not in trained:
        cure = "An editor or compliance can record it, under Training."
        raise Forbidden(f"You have no current training for {name}. {cure}")
    if now <= market.window.opens_after:
        raise Refusal(f"The window of {name} for {market.date} has not opened yet.")
    require_as_seen(market, seen, market.seen_by_reporter)
    inputs = replace(market.inputs, decisions=dict(decisions))
    with periods_named():
        outcome = assess(inputs)
    for period, decision in decisions.items():
        require_nameless(decision.reason, f"The reason for {period_name(period)}")
    assessment = market.assessment or Assessment(series=market.code, date=market.date)
    if rationales is not None:
        assessment.rationales = checked_edits(inputs, outcome, rationales)
    assessment.revision += 1
    assessment.values = submitted_values(outcome)
    assessment.decisions = plain_data(decisions)
    assessment.proposals_digest = proposals_digest(outcome)
    assessment.prepared_by = actor
    assessment.prepared_at = now
    assessment.preparers = sorted({*assessment.preparers, actor.pk})
    assessment.reviewed_by = assessment.signature = None
    assessment.sent_back = ""
    assessment.lapsed = False
    return ledger.save(assessment, "assessment.submitted", actor=actor, now=now)


@writing()
def review(*, actor: User, now: datetime, on: date, seen: Mapping[str, str]) -> None:
    require(actor, Role.REPORTER, Role.EDITOR)
    if not seen:
        raise Refusal("There is nothing to review.")
    day = Day(on, now)
    for market in [day.live_market(code) for code in seen]:
        require_as_seen(market, seen[market.code], market.seen_by_editor)
        assessment = submission_of(market)
        if actor.pk in assessment.preparers:
            raise Forbidden(f"You prepared {market.series.name}, so a colleague must review it.")
        if market.state in FINISHED:
            raise Refusal(f"{market.series.name} is already signed.")
        assessment.reviewed_by = actor
        ledger.save(assessment, "assessment.reviewed", actor=actor, now=now)


@writing()
def send_back(*, actor: User, now: datetime, series: str, on: date, seen: str, reason: str) -> None:
    require(actor, Role.REPORTER, Role.EDITOR)
    reason = required_text(reason, "Say what the reporter should look at again.")
    market = Day(on, now).live_market(series)
    require_as_seen(market, seen, market.seen_by_editor)
    assessment = submission_of(market)
    if market.state in FINISHED:
        require(actor, Role.EDITOR)
    assessment.sent_back = reason
    assessment.reviewed_by = assessment.signature = None
    ledger.save(assessment, "assessment.sent-back", actor=actor, now=now, reason=reason)
