"""Characters that the PDF's font cannot draw. They are spelt out, so that none just vanishes."""

import unicodedata
from functools import cache

from django.conf import settings

NOTICE = (
    "A character that this PDF cannot draw is given by its Unicode number, in square brackets. "
    "The web issue has the text as it was written."
)


@cache
def _drawable() -> frozenset[str]:
    from fontTools.ttLib import TTFont

    with TTFont(settings.FONTS / "Inter[opsz,wght].ttf", lazy=True) as font:
        return frozenset(map(chr, font.getBestCmap()))


def lacking(text: str) -> list[str]:
    """Spaces and the invisible marks that steer other characters have nothing to draw."""
    unknown = set(unicodedata.normalize("NFC", text)) - _drawable()
    return sorted(each for each in unknown if not _is_blank(each))


def _is_blank(character: str) -> bool:
    return character.isspace() or unicodedata.category(character) == "Cf"


def spelt_out(text: str) -> str:
    if text.isascii() and text.isprintable():
        return text
    spellings = {ord(each): f"[U+{ord(each):04X}]" for each in lacking(text)}
    # A mark that turns the direction of writing would reverse the digits after it.
    shown = (each for each in text if unicodedata.category(each) != "Cf")
    return unicodedata.normalize("NFC", "".join(shown)).translate(spellings)
