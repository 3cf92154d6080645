"""A line being read: what has been taken from it, and what is left."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from decimal import Decimal
from functools import lru_cache

from common.refusals import Refusal

TAKEN = "\0"
NUMBER = r"(?:\d+(?:[.,]\d+)*|\.\d+)"
# Not the tail of another number, or of a price.
FRESH = r"(?<![\w.$€£+/-])(?<!\d,)"
_SIGNS = str.maketrans("‐‑‒–—−’‘“”ø\0", "------''\"\"o?")


class Question(Refusal):
    """Something that the reporter must settle before the line means anything."""


def plain(text: str) -> str:
    """In lower case, with no accents, typographic signs or stray spaces."""
    letters = unicodedata.normalize("NFD", text.lower().translate(_SIGNS))
    return " ".join("".join(c for c in letters if unicodedata.category(c) != "Mn").split())


def phrase(text: str) -> str:
    return " ".join(re.sub("[-.]", " ", plain(text)).split())


def any_of(phrases: Iterable[str]) -> str:
    """A pattern for the longest of these that stands as whole words."""
    return _any_of(tuple(phrases))


@lru_cache(maxsize=128)
def _any_of(phrases: tuple[str, ...]) -> str:
    longest_first = sorted(filter(None, phrases), key=len, reverse=True)
    choices = (r"[ .-]+".join(map(re.escape, each.split())) for each in longest_first)
    return rf"(?<![a-z])(?:{'|'.join(choices) or '(?!)'})(?![a-z])"


def meanings(table: Mapping[str, str]) -> dict[str, str]:
    """Turns {meaning: "one way, another"} into {way: meaning}."""
    return {phrase(way): meaning for meaning, ways in table.items() for way in ways.split(",")}


class Line:
    def __init__(self, text: str) -> None:
        self.typed = text
        self.left = plain(text)

    def take(self, pattern: str) -> list[re.Match[str]]:
        found = list(re.finditer(pattern, self.left, re.ASCII))
        for match in found:
            self.strike(match)
        return found

    def strike(self, match: re.Match[str]) -> None:
        """Every other word keeps its place, so that neighbours can still be told."""
        start, end = match.span()
        self.left = self.left[:start] + TAKEN * (end - start) + self.left[end:]

    def take_one(self, pattern: str, what: str) -> re.Match[str] | None:
        found = self.take(pattern)
        if len(found) > 1:
            raise Question(f"Which is the {what}: “{found[0][0]}” or “{found[1][0]}”?")
        return found[0] if found else None

    def take_words(self, table: Mapping[str, str]) -> list[str]:
        return [table[phrase(match[0])] for match in self.take(any_of(table))]

    def unread(self) -> list[str]:
        pieces = (piece.strip(" ,;:.!()@/") for piece in self.left.split(TAKEN))
        return [piece for piece in pieces if piece not in ("", "-")]


def number(text: str, *, large: bool) -> Decimal:
    """In a figure that is usually `large`, a comma before three digits marks thousands."""
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d+)?", text):
        if not large and re.fullmatch(r"\d+,\d+", text):
            either = f"{text.replace(',', '.')} or {text.replace(',', '')}"
            raise Question(f"Is “{text}” {either}? Write the one that you mean.")
        text = text.replace(",", "")
    elif large and re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", text):
        raise Question(f"Is “{text}” {text.replace('.', '')}? If so, leave out the point.")
    if not re.fullmatch(r"\d{0,10}[.,]?\d{1,8}", text):
        raise Question(f"What number is “{text}”?")
    return Decimal(text.replace(",", "."))


def times(value: Decimal, factor: int) -> Decimal:
    product = value * factor
    return Decimal(int(product)) if factor > 1 and product == int(product) else product
