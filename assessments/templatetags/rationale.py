from collections.abc import Iterable
from typing import Any

from django import template

from accounts.models import Role, User
from assessments.market import Market, State
from assessments.rationale.edits import rationales_of
from sources.mentions import hints_in

register = template.Library()


@register.inclusion_tag("assessments/rationale.html")
def rationale(market: Market, user: User) -> dict[str, Any]:
    may_edit = user.has_role(Role.REPORTER) and market.state != State.PUBLISHED
    return {"market": market, "rationales": rationales_of(market), "may_edit": may_edit}


@register.inclusion_tag("assessments/rationales_edited.html")
def edited_rationales(markets: Iterable[Market]) -> dict[str, Any]:
    """What the editor must read before signing: the words that a person wrote."""
    markets = list(markets)
    edited = (each for each in markets if each.assessment and each.assessment.rationales)
    found = [(market, each) for market in edited for each in rationales_of(market) if each.edited]
    reasons = [each.reason for market in markets for each in market.inputs.decisions.values()]
    words = " ".join([*reasons, *(each.text for _, each in found)])
    return {"edited": found, "names": hints_in(words) if words else []}
