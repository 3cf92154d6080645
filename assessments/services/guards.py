"""Checks that the steps of an assessment share."""

from assessments.market import Market, State
from assessments.models import Assessment
from audit.conflicts import unchanged
from common.refusals import Conflict, Refusal
from common.wording import amount, period_name


def require_unpublished(market: Market) -> None:
    if market.state == State.PUBLISHED:
        raise Refusal(f"{market.series.name} is published for {market.date}, and cannot change.")


def require_as_seen(market: Market, seen: str, present: str) -> None:
    """Refuses to act on a page that was drawn before the last change, and says what that was."""
    require_unpublished(market)
    if seen == present:
        return
    version = seen.partition(":")[0]
    if market.assessment and version.isdecimal() and len(version) < 10:
        try:
            unchanged(market.assessment, int(version))
        except Conflict as conflict:
            if version != "0":
                raise Conflict(f"{market.series.name}: {conflict}") from None
            by, at = market.assessment.prepared_by, market.assessment.prepared_at
            raise Conflict(
                f"{market.series.name} was submitted by {by} at {at:%H:%M} UTC while you had it "
                f"open, so nothing was saved. {_look_again(market)}"
            ) from None
    raise Conflict(
        f"The evidence for {market.series.name} changed while you had it open, so nothing was "
        f"saved. {_look_again(market)}"
    )


def _look_again(market: Market) -> str:
    values = ", ".join(
        f"{period_name(value.period)} {amount(value.value)}" for value in market.outcome.values
    )
    return f"It now stands at: {values}. Look again, then send it again."


def submission_of(market: Market) -> Assessment:
    """The assessment, provided that it is with the reviewers."""
    name = market.series.name
    if market.assessment is None:
        raise Refusal(f"{name} has not been submitted. A reporter must submit it first.")
    if market.state == State.OUTDATED:
        raise Refusal(f"The proposal for {name} has moved. A reporter must submit it again.")
    if market.state == State.SENT_BACK:
        raise Refusal(f"{name} was sent back. A reporter must submit it again.")
    return market.assessment
