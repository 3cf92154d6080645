"""The names that a line may use, drawn from the catalogue and the desk's companies."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

from catalogue.book import Catalogue
from catalogue.definitions import Assessed, Reference, Series
from market_data.heard.line import any_of, phrase
from market_data.heard.words import TRADES


@dataclass(frozen=True)
class KnownMarket:
    """A market, and the words that fit it."""

    series: Assessed
    terms: frozenset[str]
    ports: frozenset[str]
    weight: int  # how many markets its report assesses: the desk's main report has the most


@dataclass(frozen=True)
class Vocabulary:
    catalogue: Catalogue
    markets: list[KnownMarket]
    terms: dict[str, str]
    ports: dict[str, str]
    bases: dict[str, Series]
    companies: dict[str, set[str]]


def vocabulary_of(catalogue: Catalogue, companies: Mapping[str, Iterable[str]]) -> Vocabulary:
    """`companies` gives each company's spellings."""
    spelt: dict[str, set[str]] = {}
    for company, spellings in companies.items():
        for spelling in spellings:
            spelt.setdefault(phrase(spelling), set()).add(company)
    return replace(_of_the_catalogue(catalogue), companies=spelt)


@lru_cache(maxsize=4)
def _of_the_catalogue(catalogue: Catalogue) -> Vocabulary:
    markets = [_known(each, catalogue) for each in catalogue.live_markets.values()]
    ports = {
        phrase(name): port.name
        for port in catalogue.ports.values()
        for name in (port.name, *port.aliases)
    }
    terms = {name: name for each in markets for name in each.terms}
    terms |= {name: name for name in ports} | TRADES
    return Vocabulary(catalogue, markets, terms, ports, _bases(catalogue), {})


def _known(series: Assessed, catalogue: Catalogue) -> KnownMarket:
    report, rules = catalogue.publisher_of(series.code), series.rules
    terms = {phrase(series.code), *(report.code.split("-") if report else ())}
    for name in (series.name, series.short_name, rules.incoterm, *series.aliases):
        terms |= _terms_in(phrase(name))
    if "reload" in terms:
        terms.add("fob")
    ports = frozenset(filter(None, (rules.basis_port, *rules.ports)))
    weight = len(catalogue.markets_of(report)) if report else 0
    return KnownMarket(series, frozenset(terms), ports, weight)


def _terms_in(name: str) -> set[str]:
    """“Jet cargoes CIF northwest Europe” holds jet, cif and northwest europe."""
    parts = re.split(rf"({any_of(TRADES)})|[,()]|\b(?:and|cargoes|spot|loading)\b", name)
    return {TRADES.get(term, term) for part in parts if (term := (part or "").strip())}


def _bases(catalogue: Catalogue) -> dict[str, Series]:
    references = [each for each in catalogue.series.values() if isinstance(each, Reference)]
    bases: dict[str, Series] = {}
    for reference in references:
        if not reference.currency:
            bases |= dict.fromkeys(map(phrase, (reference.code, reference.name)), reference)
    for series in catalogue.live_series.values():
        if not isinstance(series, Assessed):
            bases |= dict.fromkeys(map(phrase, series.aliases), series)
    return bases
