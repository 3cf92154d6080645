"""Checks on the words that go out with a price."""

from collections.abc import Mapping

from assessments.market import Market
from assessments.rationale.edits import Edit, drafts_of, rationales_of
from common.canonical import digest
from common.refusals import Conflict, Refusal
from common.wording import period_name
from methodology.inputs import Inputs
from methodology.outcome import Outcome
from sources.mentions import names_in


def require_nameless(text: str, what: str) -> None:
    if text.strip() and (names := names_in(text)):
        cure = "Subscribers will read it, so take the name out."
        raise Refusal(f"{what} names {', '.join(names)}. {cure}")


def checked_edits(
    inputs: Inputs, outcome: Outcome, edits: Mapping[str, Edit]
) -> dict[str, dict[str, str]]:
    """As an assessment stores them. A blank or unchanged text goes on following the draft."""
    drafts = drafts_of(inputs, outcome)
    kept = {}
    for period, edit in edits.items():
        if period not in drafts:
            raise Refusal(f"{period_name(period)} is not assessed on this date.")
        text = " ".join(edit.text.split())
        if not text or edit.draft_digest == digest(text):
            continue
        if edit.draft_digest != digest(drafts[period]):
            cause = f"The evidence for {period_name(period)} changed while you had it open"
            raise Conflict(f"{cause}, so nothing was saved. Check your text against the new draft.")
        require_nameless(text, f"The rationale for {period_name(period)}")
        kept[period] = Edit(text, edit.draft_digest)._asdict()
    return kept


def rationales_to_sign(market: Market) -> dict[str, str]:
    """People's words are checked again, as a company may have become known since."""
    name, found = market.series.name, rationales_of(market)
    for each in found:
        what = f"The rationale of {name} for {period_name(each.period)}"
        if each.outdated:
            raise Refusal(f"{what} was edited before its evidence changed. Send it back.")
        if each.edited:
            require_nameless(each.text, what)
    for period, decision in market.inputs.decisions.items():
        require_nameless(decision.reason, f"The reason of {name} for {period_name(period)}")
    return {each.period: each.text for each in found}
