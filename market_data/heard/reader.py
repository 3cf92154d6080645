"""One line in; out come its observations, or else its questions."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any

from common.refusals import REFUSALS
from market_data.details import Details
from market_data.heard import bases, dates, figures, markets, particulars, quotes, words
from market_data.heard.line import Line, Question, any_of
from market_data.heard.numeric_dates import take_numeric_dates
from market_data.heard.parties import parties_of, take_parties
from market_data.heard.vocabulary import KnownMarket, Vocabulary
from methodology.periods import Period

LONGEST_LINE = 500


@dataclass(frozen=True)
class Reading:
    observations: list[Details] = field(default_factory=list)
    questions: list[str] = field(default_factory=list)
    understood: list[str] = field(default_factory=list)  # so far, while there are questions
    is_talk: bool = False  # nothing in it could be a price
    day_assumed: bool = False  # it gave a time, but not its day


@dataclass
class Said:
    """The line's words, sorted but not yet weighed against each other."""

    parties: dict[str, str]
    facts: dict[str, Any]
    basis: bases.NamedBasis | None
    terms: list[str]
    whens: list[dates.When]
    prices: list[figures.Written]
    directions: set[str]
    sides: list[str]
    against: Period | None  # the later-written period of a spread such as feb/mar
    day_assumed: bool


def read(text: str, vocabulary: Vocabulary, on: date) -> Reading:
    if len(text) > LONGEST_LINE:
        return Reading(questions=[f"Can it be shorter? A line holds {LONGEST_LINE} characters."])
    line, questions = Line(text), list[str]()
    with _asking(questions):
        said = _take_all(line, vocabulary, on)
    if questions:
        return Reading(questions=questions)
    questions += [bases.about_unread(piece, line) for piece in line.unread()]
    understood = []
    with _asking(questions):
        unit, days = quotes.stated_unit(said.prices), said.facts.get("charter_days")
        market = markets.market_of(said.terms, vocabulary, unit, days)
        understood.append(market.series.name)
    with _asking(questions):
        understood.append(bases.delivery_and_contract(said.whens, said.basis)[0].label)
    with _asking(questions):
        kinds = quotes.kinds_of(said.sides, said.prices)
        understood.append(" and ".join(kinds))
    if not questions:
        with _asking(questions):
            found = _observations(said, market, kinds, vocabulary, on)
            return Reading(found, day_assumed=said.day_assumed)
    is_talk = not said.prices or not (said.terms or said.whens or said.sides)
    return Reading([], questions, understood, is_talk and not (said.terms and said.sides))


@contextmanager
def _asking(questions: list[str]) -> Iterator[None]:
    try:
        yield
    except REFUSALS as error:
        questions.append(str(error))


def _take_all(line: Line, vocabulary: Vocabulary, on: date) -> Said:
    """The most distinctive shapes go first, so that any number left at the end is a price."""
    figures.spell_in_digits(line)
    parties = take_parties(line, vocabulary)
    whens = dates.take_labels(line, on) + take_numeric_dates(line, on)
    time, day_said = particulars.take_time(line, on)
    facts = {"time": time, **particulars.take_size(line), **particulars.take_specification(line)}
    basis = bases.take_basis(line, vocabulary)
    if basis is None:
        figures.ask_if_a_limit(line)
    terms = line.take_words(vocabulary.terms)
    flags = set(line.take_words(words.FLAG_WORDS))
    whens += dates.take_periods(line, on)
    standing = line.take_words(words.STANDING)
    directions = set(line.take_words(words.DIRECTIONS))
    sides = line.take_words(words.SIDES)
    prices = figures.take_prices(line)
    line.take(any_of(words.FILLERS))
    if directions == {"flat"} and not prices:
        prices, directions = [figures.Written("flat", (figures.Figure("0"),))], {"+"}
    against = None
    if "spread" in flags and not sides:  # beside a side, it flags one leg of a spread trade
        flags, sides = flags - {"spread"}, ["spread"]
        if basis is None:
            whens, against = bases.legs_of_spread(whens, line)
    facts["flags"] = " ".join(sorted(flags))
    if "indication" in sides:
        standing.append("firm no")
    for name, answer in map(str.split, standing):
        if facts.setdefault(name, answer == "yes") != (answer == "yes"):
            raise Question(f"Is it {name} or not?")
    assumed = time is not None and not day_said
    return Said(parties, facts, basis, terms, whens, prices, directions, sides, against, assumed)


def _observations(
    said: Said, market: KnownMarket, kinds: list[str], vocabulary: Vocabulary, on: date
) -> list[Details]:
    series = market.series
    if len(said.directions) > 1 or "flat" in said.directions:
        raise Question("Is it a premium, a discount or flat?")
    if "charter_days" in said.facts and not series.unit.endswith("/day"):
        raise Question(f"What are the {said.facts['charter_days']} days? It is not a charter.")
    signed = bool(said.directions) or any(f.sign for each in said.prices for f in each.figures)
    if said.basis is None and any(each.said.startswith("- ") for each in said.prices):
        raise Question("Is the dash a minus sign? Join it to the price, or leave it out.")
    basis = bases.basis_series(said.basis, series, vocabulary, signed=signed)
    if said.against:
        basis = series
    unit = quotes.unit_of(said.prices, series, basis)
    _check_floating(unit, basis.name if basis else "", signed=signed)
    prices = dict(
        zip(kinds, quotes.values_of(said.prices, "".join(said.directions), unit), strict=True)
    )
    if len(prices) == 2 and prices["bid"] > prices["offer"]:
        raise Question(f"Is the bid, {prices['bid']}, really above the offer, {prices['offer']}?")
    if not signed and not all(prices.values()):
        raise Question("What is the price? It cannot be nothing.")
    delivery, contract = bases.delivery_and_contract(said.whens, said.basis)
    shared = Details(
        series=series.code,
        unit=unit,
        port=markets.port_of(said.terms, market, vocabulary),
        basis=bases.basis_label(basis, contract, delivery, series, vocabulary, on) if basis else "",
        **said.facts,
    )
    if said.against:
        shared = replace(shared, basis=f"{series.code}:{said.against.label}")
    if delivery.kind == "window":
        shared = replace(shared, delivery_start=delivery.start, delivery_end=delivery.end)
    else:
        shared = replace(shared, period=delivery.label)
    sides: dict[str, dict[str, Any]] = {kind: parties_of(kind, said.parties) for kind in kinds}
    return [replace(shared, kind=kind, price=prices[kind], **sides[kind]) for kind in sorted(kinds)]


def _check_floating(unit: str, basis: str, *, signed: bool) -> None:
    if unit == "%" and signed:
        raise Question("What is the slope? Give the whole percentage, with no sign.")
    if (unit == "%" or signed) and not basis:
        raise Question("Against what is it priced? Name the basis, such as a hub or a future.")
    if basis and unit != "%" and not signed:
        raise Question(f"Is it a premium or a discount to {basis}? Give it a sign.")
