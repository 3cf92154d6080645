"""Finds sources' names in text that is about to be published."""

import re
from datetime import date

from catalogue.selectors import catalogue_on
from sources.models import Company, Contact

WORD = re.compile(r"[^\W_]+")


def names_in(text: str) -> list[str]:
    """Companies, their aliases and contacts, as whole words in any case."""
    words = _words(text)
    names = set(Contact.objects.values_list("name", flat=True))
    for name, aliases in Company.objects.values_list("name", "aliases"):
        names |= {name, *aliases}
    return sorted(name for name in names if _words(name).strip() and _words(name) in words)


def hints_in(text: str) -> list[str]:
    """`names_in`, and those that it may name for short: by a company's first word, or a surname.

    Such a word can be innocent, so this is for warning and withholding, and never for refusing.
    """
    markets = " ".join(each.name for each in catalogue_on(date.max).assessed.values())
    said = set(_capitalised(text)) - set(_capitalised(markets))
    found = set(names_in(text))
    for name in Contact.objects.values_list("name", flat=True):
        if said.intersection(_capitalised(name)[-1:]):
            found.add(name)
    for name in Company.objects.values_list("name", flat=True):
        if said.intersection(_capitalised(name)[:1]):
            found.add(name)
    return sorted(found)


def _capitalised(text: str) -> list[str]:
    words = (each.casefold() for each in WORD.findall(text) if each[0].isupper())
    return [each for each in words if len(each) > 1 and each != "the"]


def _words(text: str) -> str:
    return " ".join(["", *WORD.findall(text.casefold()), ""])
