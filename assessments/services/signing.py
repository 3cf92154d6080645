from collections.abc import Collection, Iterable, Mapping
from datetime import date, datetime

from accounts.access import require
from accounts.models import Role, User
from assessments.day import Day
from assessments.market import FINISHED, Market, State
from assessments.models import EarlyClose, Screening, Signature
from assessments.services.guards import require_as_seen, require_unpublished, submission_of
from assessments.services.wording import rationales_to_sign
from audit import ledger
from catalogue.book import Catalogue
from common.canonical import canonical
from common.refusals import Forbidden, Refusal, required_text
from common.transactions import writing
from methodology.assess import METHOD_VERSION


@writing()
def sign(
    *, actor: User, now: datetime, on: date, seen: Mapping[str, str], reliance_review: str = ""
) -> None:
    """Signs each market in `seen`, exactly as the editor saw it: all of them, or none."""
    require(actor, Role.EDITOR)
    if not seen:
        raise Refusal("There is nothing to sign.")
    day = Day(on, now)
    markets = [day.live_market(code) for code in seen]
    for market in markets:
        require_as_seen(market, seen[market.code], market.seen_by_editor)
        require_signable(market, actor, day.catalogue)
    if relying := [market.series.name for market in markets if market.relies_on_one_source]:
        message = f"Record your review of the reliance on one source in: {', '.join(relying)}."
        required_text(reliance_review, message, field="reliance_review")
    for market in markets:
        assessment = submission_of(market)
        signature = Signature(
            series=market.code,
            date=on,
            revision=assessment.revision,
            signed_by=actor,
            signed_at=now,
            seal=market.seal,
            catalogue_version=day.catalogue.version,
            method_version=METHOD_VERSION,
            inputs=canonical(market.inputs),
            outcome=canonical(market.outcome),
            rationales=rationales_to_sign(market),
            reliance_review=reliance_review.strip() if market.relies_on_one_source else "",
        )
        assessment.signature = ledger.save(signature, "signature.given", actor=actor, now=now)
        assessment.lapsed = False
        ledger.save(assessment, "assessment.signed", actor=actor, now=now)


def require_signable(market: Market, editor: User, catalogue: Catalogue) -> None:
    name = market.series.name
    if market.state in FINISHED:
        raise Refusal(f"{name} is already signed.")
    assessment = submission_of(market)
    if editor.pk in market.hands:
        raise Forbidden(f"Another editor must sign {name}: {market.hands[editor.pk]}.")
    if market.held:
        raise Refusal(f"{name} has a held observation. Admit or exclude it first.")
    separate = any(report.separate_review for report in catalogue.reports_with(market.code))
    if separate and assessment.reviewed_by_id in (None, editor.pk):
        raise Refusal(f"{name} needs a peer review by someone other than its signing editor.")
    if not market.closed:
        raise Refusal(f"{name} has not closed. Wait for its close, or close it early.")


@writing()
def close_early(
    *, actor: User, now: datetime, on: date, series: Collection[str], reason: str
) -> None:
    require(actor, Role.EDITOR)
    reason = required_text(reason, "Say why the market is closing early.")
    day = Day(on, now)
    markets = [market for market in map(day.live_market, series) if not market.closed]
    if not markets:
        raise Refusal("Those markets have already closed.")
    for market in markets:
        require_unpublished(market)
        if now <= market.window.opens_after:
            cure = "Close the previous date first."
            raise Refusal(f"The window of {market.series.name} has not opened yet. {cure}")
        close = EarlyClose(
            series=market.code, date=on, closed_at=now, closed_by=actor, reason=reason
        )
        ledger.save(close, "market.closed-early", actor=actor, now=now, reason=reason)


@writing()
def mark_published(markets: Iterable[Market], *, actor: User, now: datetime) -> None:
    """Part of an issue's last transaction. From here on, only the frozen inputs are read."""
    screenings = []
    for market in markets:
        if market.state == State.PUBLISHED:  # by another report
            continue
        assessment = submission_of(market)
        if market.state != State.SIGNED:
            raise Refusal(f"{market.series.name} is not signed.")
        assessment.published = True
        ledger.save(assessment, "assessment.published", actor=actor, now=now)
        screenings += [
            Screening(
                observation_id=each.row,
                series=market.code,
                date=market.date,
                status=each.status,
                reasons=list(each.reasons),
            )
            for each in market.outcome.rows
        ]
    ledger.add_batch(screenings, "screenings.frozen", actor=actor, now=now)
