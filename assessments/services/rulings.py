from collections.abc import Collection, Mapping
from datetime import date, datetime

from accounts.access import require
from accounts.models import Role, User
from assessments.day import Day
from assessments.evidence.additions import flags_on
from assessments.evidence.confirmations import weigh_alone
from assessments.evidence.rows import causes_of
from assessments.evidence.second_tests import ANSWERS, QUESTIONS
from assessments.market import Market
from assessments.models import Ruling
from assessments.services.guards import require_unpublished
from assessments.services.lapses import note_lapses
from audit import ledger
from audit.conflicts import unchanged
from common.refusals import Conflict, Refusal, required_text
from common.transactions import writing
from market_data.models import Observation
from methodology.outcome import Screened
from methodology.reasons import reason_name


def seen_by_ruler(screened: Screened) -> str:
    return f"{screened.status}:{','.join(screened.reasons)}"


@writing()
def rule(
    *,
    actor: User,
    now: datetime,
    observation: Observation,
    version: int,
    series: str,
    on: date,
    seen: str,
    admit: bool,
    reason: str,
    second_tests: Mapping[str, str] | None = None,
    causes_seen: Collection[str] | None = None,
) -> Ruling:
    """Admitting sets aside the reasons that the editor saw, and no others."""
    require(actor, Role.EDITOR)
    reason = required_text(reason, "A ruling needs its reason.")
    observation = unchanged(observation, version)
    market = Day(on, now).market(series)
    require_unpublished(market)
    screened = _screened(market, observation)
    if seen != seen_by_ruler(screened):
        raise Conflict(_changed(observation, screened, on))
    causes = causes_in(market, observation)
    if causes_seen is not None and set(causes) - set(causes_seen):
        cause = "A flag or a differing report was added while you had it open"
        raise Conflict(f"{cause}, so nothing was saved. Read it, then rule again.")
    _require_open_to(admit, screened)
    ruling = Ruling(
        observation=observation,
        revision=observation.revision,
        series=market.code,
        date=on,
        admitted=admit,
        reasons=[code for code in screened.reasons if code != "ruled-out"],
        causes=causes,
        second_tests=_answers(second_tests or {}),
        reason=reason,
        ruled_by=actor,
        ruled_at=now,
    )
    action = "observation.admitted" if admit else "observation.excluded"
    ledger.save(ruling, action, actor=actor, now=now, reason=reason)
    note_lapses(now=now, on=on)
    return ruling


def causes_in(market: Market, observation: Observation) -> list[str]:
    stored = market.observations[observation.pk]
    weighed = weigh_alone(stored, market.window.cut_off)
    return sorted(causes_of(weighed, flags_on(stored)))


def _answers(given: Mapping[str, str]) -> dict[str, str]:
    for test, answer in given.items():
        if test not in QUESTIONS or answer not in ANSWERS:
            raise Refusal(f"“{answer}” to “{test}” is not an answer to a second test.")
    return dict(given)


def _screened(market: Market, observation: Observation) -> Screened:
    if observation.voided_at or observation.pk not in market.observations:
        raise Refusal(f"{observation} is not evidence for {market.series.name} on {market.date}.")
    return market.screened(observation)


def may_admit(screened: Screened) -> bool:
    return screened.status != "counted" and (screened.admissible or "ruled-out" in screened.reasons)


def _require_open_to(admit: bool, screened: Screened) -> None:
    reasons = _reasons(screened)
    if admit and screened.status == "counted":
        raise Refusal("It already counts.")
    if admit and not may_admit(screened):
        raise Refusal(f"A ruling cannot set aside {reasons}. Put right its cause instead.")
    if not admit and screened.status == "excluded":
        raise Refusal(f"It is already excluded: {reasons}.")


def _reasons(screened: Screened) -> str:
    return ", ".join(map(reason_name, screened.reasons))


def _changed(observation: Observation, screened: Screened, on: date) -> str:
    state = f"{screened.status} ({_reasons(screened)})".removesuffix(" ()")
    message = f"{observation} is now {state}, which is not what you saw, so nothing was saved."
    if last := observation.rulings.filter(date=on).order_by("pk").last():
        verb = "admitted" if last.admitted else "excluded"
        message += f" {last.ruled_by} {verb} it: “{last.reason}”"
    return message
