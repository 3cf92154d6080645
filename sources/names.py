"""When two spellings are the same name, and when they only look alike."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator

LEGAL_FORMS = re.compile(
    r"\b(ab|ag|and|as|asa|bhd|bv|co|company|corp|corporation|dmcc|fze|gmbh|inc|kk|limited|llc|llp"
    r"|lp|ltd|nv|plc|pte|pty|sa|sarl|sas|sdn|se|spa|the)\b"
)
SHORTEST_WITH_A_SLIP = 5  # shorter names are initials, and one letter makes another company
LONGEST_STEM = 60


def tidy(name: str) -> str:
    """Without stray spaces, or the invisible characters that come with pasted text."""
    spaced = " ".join(name.split())
    return " ".join("".join(c for c in spaced if unicodedata.category(c)[0] != "C").split())


def fold(text: str) -> str:
    return unicodedata.normalize("NFKC", tidy(text)).casefold()


def lookalikes(spellings: Iterable[tuple[int, str]]) -> dict[int, set[int]]:
    """For each owner of a spelling, the other owners of one that looks like it."""
    owners = defaultdict(set)
    for owner, spelling in spellings:
        for variant in _variants(spelling):
            owners[variant].add(owner)
    alike: dict[int, set[int]] = defaultdict(set)
    for sharing in owners.values():
        if len(sharing) > 1:
            for owner in sharing:
                alike[owner] |= sharing - {owner}
    return dict(alike)


def _variants(name: str) -> Iterator[str]:
    """Names one slip apart share a variant, so no pair of names need be compared."""
    letters = unicodedata.normalize("NFKD", fold(name)).replace(".", "")
    bare = "".join(c for c in letters if not unicodedata.combining(c))
    stem = (re.sub(r"\W", "", LEGAL_FORMS.sub("", bare)) or bare)[:LONGEST_STEM]
    yield stem
    if len(stem) >= SHORTEST_WITH_A_SLIP:
        yield from (stem[:at] + stem[at + 1 :] for at in range(len(stem)))
