"""A market's rationales as they stand: the product's drafts, under the reporter's edits."""

from typing import NamedTuple

from assessments.market import FINISHED, Market
from assessments.rationale import drafting
from catalogue.selectors import catalogue_on
from common.canonical import digest
from methodology.inputs import Inputs
from methodology.outcome import Outcome


class Edit(NamedTuple):
    text: str
    draft_digest: str  # of the draft that the reporter had in front of them


class Rationale(NamedTuple):
    period: str
    text: str
    draft: str
    edited: bool
    outdated: bool  # the facts have changed since the reporter wrote it


def drafts_of(inputs: Inputs, outcome: Outcome) -> dict[str, str]:
    return drafting.draft(inputs, outcome, catalogue_on(inputs.date).series)


def rationales_of(market: Market) -> list[Rationale]:
    assessment = market.assessment
    edits = {p: Edit(**each) for p, each in assessment.rationales.items()} if assessment else {}
    signature = assessment.signature if assessment and market.state in FINISHED else None
    found = []
    for period, draft in drafts_of(market.inputs, market.outcome).items():
        edit = edits.get(period, Edit(draft, digest(draft)))
        text = signature.rationales.get(period, edit.text) if signature else edit.text
        outdated = not signature and edit.draft_digest != digest(draft)
        found.append(Rationale(period, text, draft, period in edits, outdated))
    return found
