"""The questions that an editor goes through before ruling, each with the facts that bear on it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import timedelta

from django.db.models import Count

from assessments.evidence.confirmations import Weighed
from assessments.market import Market
from assessments.models import Flag, Ruling, Screening
from common.wording import period_name
from market_data.models import Kind, Observation
from methodology.inputs import Row
from methodology.numbers import plain
from methodology.reasons import reason_name
from sources.selectors import merged_ids

QUESTIONS = {
    "links": "Is it tied to another deal?",
    "disagreement": "Do the two sides disagree?",
    "wash": "Could it be a wash trade?",
    "trouble": "Is there distress, or credit or scheduling trouble?",
    "explanation": "Is the explanation hard to believe?",
    "record": "Does the source's record give cause for doubt?",
    "deadline": "Did it come suspiciously near the deadline?",
}
ANSWERS = {"clear": "No", "concern": "Yes"}


@dataclass(frozen=True)
class Fact:
    text: str
    observation: int | None = None  # that it is about


def facts_for(
    observation: Observation, market: Market, weighed: Sequence[Weighed], flags: Sequence[Flag]
) -> dict[str, list[Fact]]:
    row = next(each for each in market.inputs.rows if each.id == observation.pk)
    deals = [each for each in market.inputs.rows if each.kind == Kind.DEAL and each != row]
    return {
        "links": list(_links(row, deals)) or [Fact("No other deal here has one of its parties.")],
        "disagreement": list(_disagreement(weighed)) or [Fact("No second report is attached.")],
        "wash": list(_wash(row, deals)) or [Fact("No related parties or reversal were found.")],
        "trouble": list(_trouble(row, market)),
        "explanation": list(_explanation(observation, flags)) or [Fact("None was recorded.")],
        "record": list(_record(observation)),
        "deadline": list(_deadline(row, market)),
    }


def _flagged(row: Row, *words: str) -> Iterator[Fact]:
    return (Fact(f"It is flagged {word}.") for word in words if word in row.flags)


def _parties(row: Row) -> set[str]:
    return {party for party in (row.buyer, row.seller) if party} or {row.source}


def _links(row: Row, deals: list[Row]) -> Iterator[Fact]:
    yield from _flagged(row, "sleeve", "spread", "contingent")
    for other in deals:
        if _parties(row) & _parties(other):
            gap = _span(abs(other.time - row.time))
            yield Fact(f"shares a party, at {plain(other.price)}, {gap} apart.", other.id)


def _disagreement(weighed: Sequence[Weighed]) -> Iterator[Fact]:
    for each in weighed:
        if each.confirmation.report_id and each.confirmation.in_force:
            differing = "; ".join(
                f"{detail.name.lower()} {detail.second} against {detail.first or 'none'}"
                for detail in each.details
                if not detail.agree
            )
            text = f"gives {differing}." if differing else "agrees on all that both state."
            yield Fact(f"{text} {each.obstacle}".strip(), each.confirmation.report_id)


def _wash(row: Row, deals: list[Row]) -> Iterator[Fact]:
    yield from _flagged(row, "wash")
    if row.affiliated:
        yield Fact("The buyer and the seller are one company, or share a parent.")
    for other in deals if row.buyer and row.seller else ():
        if (other.buyer, other.seller) == (row.seller, row.buyer):
            yield Fact(f"reverses it, at {plain(other.price)}.", other.id)
        elif (other.buyer, other.seller) == (row.buyer, row.seller):
            yield Fact(f"has the same buyer and seller, at {plain(other.price)}.", other.id)


def _trouble(row: Row, market: Market) -> Iterator[Fact]:
    yield from _flagged(row, "distressed")
    if row.delivery_start:
        days = (row.delivery_start - market.date).days
        yield Fact(f"Delivery starts {days} days after this date.")
    periods = market.screened(market.observations[row.id]).periods
    for label in periods:
        last = market.inputs.last.get(label)
        at = f"was last published at {plain(last.value)}" if last else "has no published value"
        yield Fact(f"{period_name(label)} {at}.")


def _explanation(observation: Observation, flags: Sequence[Flag]) -> Iterator[Fact]:
    if observation.note:
        yield Fact(f"The note says: {observation.note}")
    for flag in flags:
        yield Fact(f"{flag.raised_by} flagged it {flag.word}: {flag.note}")


def _record(observation: Observation) -> Iterator[Fact]:
    sources = merged_ids(observation.source)
    stood = Screening.objects.filter(observation__source__in=sources)
    totals = dict(stood.values_list("status").annotate(Count("observation", distinct=True)))
    if totals:
        counted, excluded = totals.get("counted", 0), totals.get("excluded", 0)
        yield Fact(f"In published prices, {counted} of its reports counted and {excluded} did not.")
    else:
        yield Fact("None of its reports has yet been screened for a published price.")
    left_out = stood.filter(status="excluded").values_list("observation", "reasons")
    if reasons := Counter(code for codes in dict(left_out).values() for code in codes):
        commonest = (f"{reason_name(code)} {number}" for code, number in reasons.most_common(4))
        yield Fact(f"Reasons: {', '.join(commonest)}.")
    rulings = Ruling.objects.filter(observation__source__in=sources)
    earlier = rulings.exclude(observation=observation).order_by("pk")
    if verdicts := Counter(dict(earlier.values_list("observation", "admitted")).values()):
        yield Fact(f"Editors admitted {verdicts[True]} others, and excluded {verdicts[False]}.")


def _deadline(row: Row, market: Market) -> Iterator[Fact]:
    left = market.window.cut_off - row.received
    side = "before" if left >= timedelta(0) else "after"
    yield Fact(
        f"Received {_span(abs(left))} {side} the cut-off, "
        f"and {_span(row.received - row.time)} after it happened."
    )


def _span(length: timedelta) -> str:
    hours, minutes = divmod(length // timedelta(minutes=1), 60)
    return f"{hours} h {minutes} min" if hours else f"{minutes} min"
