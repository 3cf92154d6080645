"""The companies in a line, and the part that each plays."""

import re

from market_data.heard.dates import MONTHS
from market_data.heard.line import Line, Question, any_of, phrase, plain
from market_data.heard.vocabulary import Vocabulary
from market_data.heard.words import FILLERS, FLAG_WORDS, SIDES, STANDING

# A quote's own company: the buyer of a bid, and the seller of an offer.
QUOTER = "quoter"
_ROLES = {"buyer": "buyer", "seller": "seller"} | dict.fromkeys(
    ("source", "src", "via", "per", "says", "said", "according to", "heard from"), "source"
)
_VERBS = {"sold": "seller", "sells": "seller", "bought": "buyer", "buys": "buyer"}


def take_parties(line: Line, vocabulary: Vocabulary) -> dict[str, str]:
    name = rf'"[^"\0]+"|(?<![\d]){any_of(_in_line(line, vocabulary))}(?!\d)'
    role = rf"(?:({any_of(_ROLES)})(?: ?[:=] ?| is | )|\b(to|from|by) )?"
    text, parties = line.left, dict[str, str]()
    for match in re.finditer(rf"{role}({name})( says\b| said\b)?", text):
        if not match[1] and _is_something_else(match, text, vocabulary):
            continue
        company, part = _company(match[3], line, vocabulary), _part(match, text)
        if parties.setdefault(part, company) != company:
            cure = "Put buyer, seller or source before each."
            raise Question(f"What parts do {parties[part]} and {company} play? {cure}")
        line.strike(match)
    return parties


def parties_of(kind: str, parties: dict[str, str]) -> dict[str, str]:
    named = dict(parties)
    if company := named.pop(QUOTER, ""):
        part = {"bid": "buyer", "offer": "seller", "view": "source"}.get(kind)
        if part is None or named.setdefault(part, company) != company:
            raise Question(f"Is {company} the buyer, the seller or the source? Put that before it.")
    if "buyer" in named and named["buyer"] == named.get("seller"):
        raise Question(f"Is {named['buyer']} the buyer or the seller? It cannot be both.")
    return named


def _in_line(line: Line, vocabulary: Vocabulary) -> list[str]:
    text = phrase(line.left)
    return [name for name in vocabulary.companies if name in text]


def _is_something_else(match: re.Match[str], text: str, vocabulary: Vocabulary) -> bool:
    """A company named like a word of the language, or like part of a place, needs its role."""
    words = (*vocabulary.terms, *vocabulary.bases, *SIDES, *STANDING, *FLAG_WORDS, *MONTHS)
    start, end = match.span(3)
    others = re.finditer(any_of((*words, *FILLERS)), text)
    return any(other.start() <= start and end <= other.end() for other in others)


def _company(said: str, line: Line, vocabulary: Vocabulary) -> str:
    if known := sorted(vocabulary.companies.get(phrase(said.strip('"')), ())):
        if len(known) > 1:
            raise Question(f"Which company is “{said}”: {' or '.join(known)}?")
        return known[0]
    quoted = (each.strip() for each in re.split('["“”]', line.typed))
    if name := next((each for each in quoted if plain(each) == said.strip('" ')), ""):
        return name
    raise Question(f"Which company is {said}?")


def _part(match: re.Match[str], text: str) -> str:
    if match[1] or match[4]:
        return _ROLES[phrase(match[1] or match[4])]
    verbs = {_VERBS[verb] for verb in re.findall(any_of(_VERBS), text)}
    if match[2] == "to":
        return "buyer"
    if match[2] == "from":
        return "seller" if verbs == {"buyer"} else QUOTER
    does = match[2] == "by" or re.match(rf" {any_of(_VERBS)}", text[match.end() :])
    return verbs.pop() if does and len(verbs) == 1 else QUOTER
