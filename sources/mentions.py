"""Finds sources' names in text that is about to be published."""

import re

from sources.models import Company, Contact


def names_in(text: str) -> list[str]:
    """Companies, their aliases and contacts, as whole words in any case."""
    words = _words(text)
    names = set(Contact.objects.values_list("name", flat=True))
    for name, aliases in Company.objects.values_list("name", "aliases"):
        names |= {name, *aliases}
    return sorted(name for name in names if _words(name).strip() and _words(name) in words)


def _words(text: str) -> str:
    return " ".join(["", *re.findall(r"[^\W_]+", text.casefold()), ""])
