"""Which market a line is about, and which port."""

from market_data.heard.line import Question
from market_data.heard.vocabulary import KnownMarket, Vocabulary
from market_data.heard.words import LENGTHS, SAID_BY, TRADES
from methodology import units

LISTED = 6


def market_of(terms: list[str], vocabulary: Vocabulary, unit: str, days: int | None) -> KnownMarket:
    """The price's `unit` and a charter's `days` decide between markets that the words fit."""
    if not terms:
        raise Question("Which market is it? Name it, or its port.")
    said = " ".join(terms)
    found = [each for each in vocabulary.markets if _fits(each, terms, vocabulary)]
    if not found:
        raise Question(f"Which market is it? None fits all of “{said}”.")
    if all("charter" in each.terms and not _lasts(each, days) for each in found):
        found = _of_that_length(terms, vocabulary, days) or found
    found = [each for each in found if _priced_in(each, unit) and _lasts(each, days)] or found
    found = [each for each in found if _was_said(each, terms)] or found
    heaviest = max(each.weight for each in found)
    found = [each for each in found if each.weight == heaviest]
    if _mixes_places(terms, heaviest, vocabulary):
        raise Question(f"Which market is it? “{said}” names more than one.")
    codes = {each.series.code for each in found}
    found = [each for each in found if codes.isdisjoint(each.series.rules.also_counts)] or found
    if len(found) > 1:
        names = "; ".join(each.series.name for each in found[:LISTED])
        raise Question(f"Which market is “{said}”: {names}{'; …' * (len(found) > LISTED)}?")
    return found[0]


def port_of(terms: list[str], market: KnownMarket, vocabulary: Vocabulary) -> str:
    places = (term for term in terms if term in vocabulary.ports and term not in market.terms)
    ports = sorted({vocabulary.ports[term] for term in places})
    if len(ports) > 1:
        raise Question(f"Which port is it: {' or '.join(ports)}?")
    return ports[0] if ports else ""


def _of_that_length(
    terms: list[str], vocabulary: Vocabulary, days: int | None
) -> list[KnownMarket]:
    """A longer charter's markets may not tell basins or vessels apart, so those words fall away."""
    lasting = [each for each in vocabulary.markets if _lasts(each, days)]
    reports = {word for code in vocabulary.catalogue.reports for word in code.split("-")}
    if not lasting or not {*LENGTHS, *reports}.isdisjoint(terms):
        return []  # the line has named its market, and screening will judge the length
    telling = [term for term in terms if any(term in each.terms for each in lasting)]
    return [each for each in lasting if _fits(each, telling, vocabulary)] or lasting


def _fits(market: KnownMarket, terms: list[str], vocabulary: Vocabulary) -> bool:
    return all(term in market.terms or vocabulary.ports.get(term) in market.ports for term in terms)


def _mixes_places(terms: list[str], weight: int, vocabulary: Vocabulary) -> bool:
    """Two of the main report's markets are not to be read as a lesser one that spans both."""
    main = [each for each in vocabulary.markets if each.weight > weight]
    places = [term for term in terms if term not in TRADES]
    apart = all(any(_fits(each, [place], vocabulary) for each in main) for place in places)
    return len(places) > 1 and apart and not any(_fits(each, places, vocabulary) for each in main)


def _was_said(market: KnownMarket, terms: list[str]) -> bool:
    return all(ways & {*terms} for trade, ways in SAID_BY.items() if trade in market.terms)


def _priced_in(market: KnownMarket, unit: str) -> bool:
    return not unit or units.convertible(unit, market.series.unit, market.series.rules.fuel)


def _lasts(market: KnownMarket, days: int | None) -> bool:
    limits = market.series.rules.specification.get("charter_days")
    if days is None:
        return True
    return limits is not None and (limits.minimum or 0) <= days <= (limits.maximum or days)
