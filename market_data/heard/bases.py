"""What a floating price floats on, and which of a line's periods is the delivery."""

import re
from dataclasses import dataclass
from datetime import date

from catalogue.definitions import Assessed, Reference, Series
from common.wording import period_name
from market_data.heard.dates import When
from market_data.heard.line import Line, Question, any_of, phrase, plain
from market_data.heard.vocabulary import Vocabulary
from methodology.periods import Period


@dataclass(frozen=True)
class NamedBasis:
    series: Series
    said: str
    span: tuple[int, int]


def take_basis(line: Line, vocabulary: Vocabulary) -> NamedBasis | None:
    found = []
    for match in re.finditer(any_of((*vocabulary.bases, *vocabulary.terms)), line.left):
        said = phrase(match[0])
        if said in vocabulary.bases and (said not in vocabulary.terms or _floats(match)):
            found.append(NamedBasis(vocabulary.bases[said], said, match.span()))
            line.strike(match)
    if len({each.series.code for each in found}) > 1:
        raise Question(f"Which is the basis: “{found[0].said}” or “{found[-1].said}”?")
    return found[0] if found else None


def about_unread(piece: str, line: Line) -> str:
    """The question for words that were left over. A premium's unknown basis has its own cure."""
    tied = rf"{re.escape(piece)}(?: ?[+-] ?[$\d.]| (?:plus|minus|flat)\b)"
    if piece.isalpha() and re.search(tied, plain(line.typed)):
        cure = "Give the outright price, or import that series under this name."
        return f"What is “{piece}”? The desk holds no price of that name. {cure}"
    return f"What does “{piece}” mean?"


def _floats(match: re.Match[str]) -> bool:
    """A hub that is also a port is the basis only where a premium is tied to it."""
    before, after = match.string[: match.start()], match.string[match.end() :]
    tied = re.search(r"\b(?:(?:discount|premium) to|over|under|vs) $", before)
    return bool(tied or re.match(r" ?[+-] ?[$\d.]| (?:plus|minus|flat)\b", after))


def basis_series(
    named: NamedBasis | None, market: Assessed, vocabulary: Vocabulary, *, signed: bool
) -> Series | None:
    usual = vocabulary.catalogue.series.get(market.rules.premium_to or "")
    if named is None:
        return usual if signed else None
    return usual if usual and phrase(usual.name).startswith(named.said) else named.series


def delivery_and_contract(
    whens: list[When], named: NamedBasis | None
) -> tuple[Period, Period | None]:
    """Of two periods, the one written beside the basis is its contract."""
    if not whens:
        raise Question("When is delivery? Give a month, a half-month or dates.")
    if len(whens) == 1:
        return whens[0].period, None
    beside = [each for each in whens if named and _is_contract(each, named)]
    if len(whens) == 2 and len(beside) == 1:
        return next(each.period for each in whens if each is not beside[0]), beside[0].period
    choices = " or ".join(period_name(each.period.label) for each in whens)
    raise Question(f"When is delivery: {choices}?")


def legs_of_spread(whens: list[When], line: Line) -> tuple[list[When], Period]:
    """A spread within one market, feb/mar, is the first period's price less the second's."""
    if len(whens) == 2:
        first, second = sorted(whens, key=lambda each: each.span)
        joined = line.left[first.span[1] : second.span[0]].strip() == "/"
        if joined and first.period != second.period and second.period.kind != "window":
            return [first], second.period
    raise Question("What is the spread against? Name a basis, or two periods as in feb/mar.")


def _is_contract(when: When, named: NamedBasis) -> bool:
    gap = max(when.span[0] - named.span[1], named.span[0] - when.span[1])
    return gap <= 2 and when.period.kind not in ("window", "half-month")


def basis_label(
    basis: Series,
    contract: Period | None,
    delivery: Period,
    market: Assessed,
    vocabulary: Vocabulary,
    on: date,
) -> str:
    reference = basis if isinstance(basis, Reference) else None
    if reference and reference.periods == ("none",):
        if contract:
            named = period_name(contract.label)
            raise Question(f"When is delivery? {basis.name} has no {named} contract.")
        return basis.code
    if contract is None and reference and reference.futures:
        calendar = vocabulary.catalogue.calendars[reference.futures.calendar]
        if basis.code == market.rules.premium_to:
            return f"{basis.code}:{reference.futures.front_months(on, calendar)[0]}"
    period = contract or delivery
    if period.start.replace(day=1) == period.end.replace(day=1):
        return f"{basis.code}:{period.start:%Y-%m}"
    if period.kind == "window" or (reference and "forward" not in reference.periods):
        raise Question(f"Which month of {basis.name}? Put it just before the name.")
    return f"{basis.code}:{period.label}"
