"""One series on one date: its evidence, its values, and how far they have got."""

from collections import Counter
from dataclasses import dataclass
from datetime import date
from enum import StrEnum
from functools import cached_property
from hashlib import sha256

import msgspec

from assessments.evidence.additions import attachment_of, confirmations_by, confirmations_of
from assessments.models import Assessment
from assessments.prices.netbacks import NetbackGuide
from catalogue.definitions import Assessed
from catalogue.reports import Region
from common.canonical import digest
from market_data.models import Observation
from methodology.inputs import Inputs, Window
from methodology.outcome import Outcome, Screened


class State(StrEnum):
    PROPOSED = "proposed"
    OUTDATED = "outdated"  # the proposals have moved since it was submitted
    SENT_BACK = "sent back"
    SUBMITTED = "submitted"
    REVIEWED = "reviewed"
    LAPSED = "lapsed"  # the evidence changed under a signature, but the values still stand
    SIGNED = "signed"
    PUBLISHED = "published"


AWAITING_REPORTER = (State.PROPOSED, State.OUTDATED, State.SENT_BACK)
AWAITING_EDITOR = (State.SUBMITTED, State.REVIEWED, State.LAPSED)
FINISHED = (State.SIGNED, State.PUBLISHED)


def proposals_digest(outcome: Outcome) -> str:
    """Stands for what a reporter looks at: each proposal, its bounds and its drafted reason."""
    return digest(
        [
            [v.period, v.value, v.low, v.high, v.key, v.best_bid, v.best_offer, v.reason]
            for v in outcome.proposals
        ]
    )


@dataclass(frozen=True)
class Market:
    series: Assessed
    region: Region
    date: date
    window: Window
    closed: bool
    closed_early: bool
    observations: dict[int, Observation]  # all in its window, void ones too
    inputs: Inputs
    outcome: Outcome
    assessment: Assessment | None
    leans_on: tuple["Market", ...] = ()  # the markets whose values of today it fell back on
    netback: NetbackGuide | None = None  # for a loading price, until it is published

    @property
    def code(self) -> str:
        return self.series.code

    @property
    def version(self) -> int:
        return self.assessment.version if self.assessment else 0

    @cached_property
    def state(self) -> State:
        assessment = self.assessment
        if assessment is None:
            return State.PROPOSED
        if assessment.published:
            return State.PUBLISHED
        if assessment.sent_back:
            return State.SENT_BACK
        if not self._as_submitted(assessment):
            return State.OUTDATED
        if assessment.signature and assessment.signature.seal == self.seal:
            return State.SIGNED
        if assessment.signature or assessment.lapsed:
            return State.LAPSED
        return State.REVIEWED if assessment.reviewed_by_id else State.SUBMITTED

    def _as_submitted(self, assessment: Assessment) -> bool:
        same_proposals = assessment.proposals_digest == proposals_digest(self.outcome)
        return same_proposals and assessment.values == submitted_values(self.outcome)

    @cached_property
    def seal(self) -> str:
        """Changes whenever the values or their evidence do, here or in a market leant on."""
        if self.assessment and self.assessment.published and self.assessment.signature:
            return self.assessment.signature.seal
        leant_on = [market.seal for market in self.leans_on]
        covered = [self.inputs.rows, self.outcome.rows, self.outcome.values, leant_on]
        # Several times quicker than `digest`, and a region's page seals every row.
        return sha256(msgspec.json.encode(covered, order="sorted")).hexdigest()

    @property
    def seen_by_reporter(self) -> str:
        """A form sends this back, to show that it was filled in from the present state."""
        return f"{self.version}:{proposals_digest(self.outcome)}"

    @property
    def seen_by_editor(self) -> str:
        return f"{self.version}:{self.seal}"

    @cached_property
    def _screened(self) -> dict[int, Screened]:
        return {screened.row: screened for screened in self.outcome.rows}

    def is_evidence(self, observation: Observation) -> bool:
        """Whether it is one of the rows that were screened: not void, attached or too late."""
        return observation.pk in self.observations and observation.pk in self._screened

    def screened(self, observation: Observation) -> Screened:
        if observation.pk in self._screened:
            return self._screened[observation.pk]
        # Not among the inputs. If for no other cause, it came too late to be frozen with them.
        reason = "late"
        if observation.voided_at:
            reason = "void"
        elif attachment_of(self.observations.get(observation.pk, observation)):
            reason = "attached"
        return Screened(row=observation.pk, status="excluded", reasons=(reason,))

    @cached_property
    def held(self) -> list[Screened]:
        return [screened for screened in self.outcome.rows if screened.status == "held"]

    @cached_property
    def counted(self) -> set[int]:
        return {screened.row for screened in self.outcome.rows if screened.status == "counted"}

    @cached_property
    def unchecked_bounds(self) -> dict[int, list[str]]:
        """Best firm quotes, not a broker's, with no cross-check recorded: their periods, by id."""
        found: dict[int, list[str]] = {}
        for row, screened in zip(self.inputs.rows, self.outcome.rows, strict=True):
            if not (screened.standing and row.firm) or row.source_type == "broker":
                continue
            if row.id not in self.observations or self.observations[row.id].checked_with:
                continue
            for value in self.outcome.proposals:
                best = value.best_bid if row.kind == "bid" else value.best_offer
                if value.period in screened.periods and screened.price == best:
                    found.setdefault(row.id, []).append(value.period)
        return found

    @cached_property
    def relies_on_one_source(self) -> bool:
        """More than half of what counts came from one company and its affiliates."""
        groups = Counter(
            row.source_group or row.source for row in self.inputs.rows if row.id in self.counted
        )
        return self.series.reliance_review and 2 * max(groups.values(), default=0) > groups.total()

    @cached_property
    def hands(self) -> dict[int, str]:
        """Who may not sign it, by user id, and why."""
        hands = {
            user: f"{market.series.name}, which it falls back on, rests on your work"
            for market in self.leans_on
            for user in market.hands
        }
        for observation in self.observations.values():
            screened = self.screened(observation)
            if screened.status == "counted" or screened.ends_quote:
                hands[observation.entered_by_id] = f"it rests on {observation}, which you entered"
            for user in observation.changed_by:
                hands[user] = f"you changed {observation}, which is part of its evidence"
            hands |= _confirming_hands(observation, counted=screened.status == "counted")
        for user in self.assessment.preparers if self.assessment else ():
            hands[user] = "you prepared it"
        return hands


def _confirming_hands(observation: Observation, *, counted: bool) -> dict[int, str]:
    hands = {}
    for each in (*confirmations_of(observation), *confirmations_by(observation)):
        if not each.as_ruling:
            hands[each.added_by_id] = f"you attached a confirmation to deal {each.deal_id}"
        if each.retracted_by_id:
            hands[each.retracted_by_id] = f"you took back a confirmation of deal {each.deal_id}"
    for each in confirmations_of(observation):
        if each.report and each.in_force and counted:
            hands[each.report.entered_by_id] = f"it rests on {each.report}, which you entered"
        for user in each.report.changed_by if each.report else ():
            hands[user] = f"you changed {each.report}, which is part of its evidence"
    return hands


def submitted_values(outcome: Outcome) -> dict[str, dict[str, str]]:
    """The values as an assessment records them, for the audit trail to show."""
    return {
        value.period: {
            name: format(item, "f") if name in ("value", "low", "high") else item
            for name in ("value", "low", "high", "key", "reason")
            if (item := getattr(value, name)) not in (None, "")
        }
        for value in outcome.values
    }
