"""A contract formula is routine data: one person fits it, and another, an editor, signs it."""

from collections.abc import Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal

from django.urls import reverse
from msgspec.structs import replace

from accounts.access import require
from accounts.models import Role, User
from accounts.selectors import people_with
from assessments.contracts.models import FormulaProposal
from assessments.contracts.selectors import find_contract, sharing
from assessments.contracts.trial import Trial
from audit import ledger
from audit.conflicts import unchanged
from catalogue.selectors import Catalogues, catalogue_on
from catalogue.services import add_version
from common.canonical import canonical
from common.refusals import Forbidden, Refusal, required_text
from common.transactions import writing
from methodology.contracts.monthly import Months
from methodology.contracts.terms import Indexation, Signed
from methodology.periods import month_label
from reminders.services import remind, settle

State = FormulaProposal.State


@writing()
def propose_formula(
    *,
    actor: User,
    now: datetime,
    series: str,
    history: Months,
    origin: str,
    fuels: Sequence[Indexation],
    start_date: date,
    adjustments: Mapping[str, Decimal] | None = None,
    reason: str = "",
) -> FormulaProposal:
    """`adjustments` replace fitted terms. `start_date` is in the first delivery month."""
    require(actor, Role.REPORTER, Role.EDITOR)
    trial = Trial(catalogue_on(now.date()), series, history, fuels)
    terms = trial.adjusted(adjustments or {})
    if terms != trial.fit.terms:
        required_text(reason, "Say what is known of the contracts that justifies the adjustment.")
    proposal = FormulaProposal(
        series=trial.series.code,
        start_date=start_date.replace(day=1),
        origin=origin[:300],
        fit_json=canonical(trial.fit),
        terms_json=canonical(terms),
        reason=reason.strip(),
        proposed_by=actor,
        proposed_at=now,
    )
    ledger.save(proposal, "formula.proposed", actor=actor, now=now, reason=proposal.reason)
    remind(
        [user for user in people_with(Role.EDITOR) if user != actor],
        now=now,
        key=_reminder_key(proposal),
        text=f"{proposal} needs an editor's signature.",
        path=reverse("contract-formula", args=[proposal.pk]),
    )
    return proposal


@writing()
def sign_formula(
    *, actor: User, now: datetime, proposal: FormulaProposal, version: int
) -> FormulaProposal:
    """From today, it prices every delivery month from its first. Published prices stay."""
    require(actor, Role.EDITOR)
    proposal = _waiting(proposal, version)
    if proposal.proposed_by_id == actor.pk:
        raise Forbidden("You fitted this formula, so another editor must sign it.")
    today, *later = Catalogues().since(now.date())
    find_contract(today, proposal.series)
    shared = sharing(today, proposal.series)
    if any(each.series.get(series.code) != series for each in later for series, _ in shared):
        raise Refusal(
            f"A change to {proposal.series} is already approved for a later date, and would undo "
            "this formula. Sign it once that change has taken effect."
        )
    signed = Signed(proposal.start_date, proposal.terms)
    entries = {s.code: replace(s, formula=contract.superseded_by(signed)) for s, contract in shared}
    proposal.became = add_version(
        actor=actor,
        now=now,
        changes={"series": entries},
        effective_date=now.date(),
        reason=f"A new formula for {proposal.series}, from {month_label(signed.start)} delivery",
    )
    return _decide(proposal, State.SIGNED, actor, now)


@writing()
def decline_formula(
    *, actor: User, now: datetime, proposal: FormulaProposal, version: int, reason: str
) -> FormulaProposal:
    """By its own author, this withdraws it."""
    own = proposal.proposed_by_id == actor.pk
    require(actor, Role.EDITOR, *([Role.REPORTER] if own else []))
    proposal = _waiting(proposal, version)
    proposal.decision = required_text(reason, "Say why it should not go ahead.")
    return _decide(proposal, State.WITHDRAWN if own else State.DECLINED, actor, now)


def _waiting(proposal: FormulaProposal, version: int) -> FormulaProposal:
    proposal = unchanged(proposal, version)
    if proposal.state != State.WAITING:
        raise Refusal(f"{proposal} was already {proposal.state}.")
    return proposal


def _decide(proposal: FormulaProposal, state: str, actor: User, now: datetime) -> FormulaProposal:
    proposal.state, proposal.decided_by, proposal.decided_at = state, actor, now
    settle(now=now, key=_reminder_key(proposal))
    return ledger.save(proposal, f"formula.{state}", actor=actor, now=now, reason=proposal.decision)


def _reminder_key(proposal: FormulaProposal) -> str:
    return f"contract-formula-{proposal.pk}"
