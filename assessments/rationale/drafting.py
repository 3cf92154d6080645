"""Drafts what subscribers are told of each price. It must never point to a source.

So it reads no company, time, port or reported unit into its words, and it never quotes workings.
"""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from decimal import Context, Decimal

from django.utils.text import get_text_list

from assessments.rationale.names import with_names
from assessments.rationale.normalisations import normalisations
from catalogue.definitions import Series
from methodology.inputs import Inputs, Row
from methodology.numbers import mean, plain, precisely, round_price
from methodology.outcome import Outcome, Screened, Value
from methodology.rules import Rules
from methodology.units import convert_volume, places, volume_convertible
from methodology.versions import as_text
from methodology.workings import counted

Evidence = Sequence[tuple[Row, Screened]]

# With fewer, a cargo's size names its ship, or one source can take its own from the total.
FEWEST_SOURCES_FOR_VOLUME = 3
ROUGHLY = Context(prec=2)

KINDS = ("deal", "bid", "offer", "view", "spread")
METHODS = {
    "value": "Assessed by the value method: the single price most likely to trade at the close.",
    "survey": "Assessed by the survey method, which weighs the market's quotes with its deals.",
    "range": "Assessed by the range method: a low and a high, with the value between them.",
    "close": "Assessed as a spot close: the range of the market in its last minutes.",
    "index": "Assessed as an index: an average of the deals that counted.",
    "contract-reference": "A contract reference price, set once enough agreements are confirmed.",
    "contract": "Assessed as a contract price: the range of the settlements that counted.",
    "list": "A list price, as it was posted.",
}
DECIDED_BY = {
    "T": "Deals decided the value, {}.",
    "B": "Bids or offers decided the value, {}.",
    "S": "A differential to another price decided the value, {}.",
    "I": "The value, {}, was drawn from neighbouring periods.",
    "F": "The value, {}, rests on earlier prices or the reporter's view of the market.",
    None: "No value was assessed.",
}
# Broad on purpose: "between affiliates" or "in tank" would tell the market whose deal it was.
GROUNDS = {
    "timing": ("outside-window", "outside-period", "late"),
    "the series' specification": ("volume", "port", "off-spec", "technical", "in-tank"),
    "the tests of price": ("jump", "through-market", "outside-range", "outlier", "far-quote"),
}
OTHER_GROUNDS = "the standards of evidence"
MADE_OUTRIGHT = "made outright from a floating price"


def draft(inputs: Inputs, outcome: Outcome, series: Mapping[str, Series]) -> dict[str, str]:
    """By period. `series` gives the names of those that it mentions."""
    rows = {row.id: row for row in inputs.rows}
    screened = [(rows[each.row], each) for each in outcome.rows]
    proposed = {value.period: value.reason for value in outcome.proposals}
    with precisely():
        return {
            value.period: _words(value, proposed[value.period], screened, inputs, series)
            for value in outcome.values
        }


def _words(
    value: Value, proposed: str, screened: Evidence, inputs: Inputs, series: Mapping[str, Series]
) -> str:
    if value.derived:
        return "This month is worked out from its two halves, each of which has its own rationale."
    # A row that fits no period was left out of them all.
    own = [pair for pair in screened if value.period in pair[1].periods or not pair[1].periods]
    used = [pair for pair in own if pair[1].status == "counted"]
    sentences = [
        METHODS.get(inputs.rules.method, f"Assessed by the {inputs.rules.method} method."),
        *_evidence(used, inputs.rules),
        DECIDED_BY[value.key].format(as_text(value.value)),
        _judgement(value, proposed, inputs, series),
        *_normalisations(used, inputs.rules),
        _exclusions([each for _, each in own if each.status != "counted"]),
    ]
    return " ".join(sentences)


def _evidence(used: Evidence, rules: Rules) -> list[str]:
    kinds = {kind: [pair for pair in used if pair[0].kind == kind] for kind in KINDS}
    found = [_of_one_kind(kind, own, len(used), rules) for kind, own in kinds.items() if own]
    if absent := [f"{kind}s" for kind in KINDS[:3] if not kinds[kind]]:
        found.append(f"No {get_text_list(absent, 'or')} counted.")
    return found


def _of_one_kind(kind: str, own: Evidence, total: int, rules: Rules) -> str:
    share = round_price(Decimal(100 * len(own)) / total, 0)
    words = f"{counted(len(own), kind)} counted ({share}% of the evidence)"
    prices = [each.price for _, each in own if each.price is not None]
    if not prices:
        return f"{words}."
    low, high, average = (
        plain(round_price(figure, places(rules.unit)))
        for figure in (min(prices), max(prices), mean(prices))
    )
    span = f"at {low}" if low == high else f"from {low} to {high}, averaging {average}"
    return f"{words}, {span} {rules.unit}{_volume([row for row, _ in own], rules)}."


def _volume(rows: Sequence[Row], rules: Rules) -> str:
    sized = [row for row in rows if row.volume is not None]
    if not sized:
        return ""
    unit = rules.sizes[0].unit if rules.sizes else min(row.volume_unit or "" for row in sized)
    volumes = {row: volume for row in sized if (volume := _volume_in(unit, row, rules))}
    if len({row.source_group or row.source for row in volumes}) < FEWEST_SOURCES_FOR_VOLUME:
        return "; the volume is withheld, as it could identify a source"
    total = ROUGHLY.plus(sum(volumes.values(), Decimal(0)))
    return f", with a stated volume of about {total:,f} {unit}".rstrip()


def _volume_in(unit: str, row: Row, rules: Rules) -> Decimal | None:
    stated_in = row.volume_unit or unit
    if row.volume is None or stated_in == unit:
        return row.volume
    if not (unit and volume_convertible(stated_in, unit, rules.fuel)):
        return None
    return convert_volume(row.volume, stated_in, unit, fuel=rules.fuel)


def _judgement(value: Value, proposed: str, inputs: Inputs, series: Mapping[str, Series]) -> str:
    own_words = value.period in inputs.decisions
    sentences = [
        sentence
        if own_words and sentence not in proposed
        else with_names(_general(sentence, inputs), series)
        for sentence in re.split(r"(?<=\.) ", value.reason.strip())
    ]
    reason = " ".join(sentences)
    if reason and not reason.endswith((".", "!", "?")):
        reason += "."
    if value.moved:
        return f"The reporter used judgement, and moved it from the method's proposal: {reason}"
    opening = "Judgement was used." if value.judgement else "No judgement was needed."
    return f"{opening} {reason}".strip()


def _general(sentence: str, inputs: Inputs) -> str:
    """A drafted reason can quote a price that may not be passed on, or one row's basis."""
    words = set(re.findall(r"[\w-]+", sentence))
    bases = {row.basis.partition(":")[0] for row in inputs.rows if row.basis}
    if "spread" in sentence and words & bases:
        return "It follows a reported spread to another price."
    if inputs.rules.related in words:
        return f"It follows {inputs.rules.related}."
    return sentence


def _normalisations(used: Evidence, rules: Rules) -> list[str]:
    steps = Counter((row.kind, step) for row, _ in used for step in normalisations(row, rules))
    steps.update((row.kind, MADE_OUTRIGHT) for row, _ in used if row.basis)
    # Sorted, so that they neither tell the order of events nor tie two steps to one cargo.
    found = [f"{_were(number, kind)} {step}." for (kind, step), number in sorted(steps.items())]
    return found or ["Nothing was normalised."]


def _exclusions(left_out: Sequence[Screened]) -> str:
    if not left_out:
        return "Nothing was excluded."
    grounds = get_text_list(sorted(set(map(_ground, left_out))), "and")
    return f"{_were(len(left_out), 'report')} excluded, on {grounds}."


def _ground(screened: Screened) -> str:
    found = (words for words, reasons in GROUNDS.items() if set(reasons) & set(screened.reasons))
    return next(found, OTHER_GROUNDS)


def _were(number: int, noun: str) -> str:
    return f"{counted(number, noun)} {'was' if number == 1 else 'were'}"
