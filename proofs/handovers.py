"""A handover is a note that names an old key and its successor, and that both have signed."""

from collections.abc import Iterable

from proofs import notes
from proofs.errors import ProofError
from proofs.keys import PublicKey

# A checkpoint's first line has no spaces here, so neither note can pass for the other.
HEADING = "closemark key handover v1"


def text_of(old: PublicKey, new: PublicKey) -> str:
    return f"{HEADING}\n{old}\n{new}\n"


def keys_of(handover: str) -> tuple[PublicKey, PublicKey]:
    """The old key and the new, unverified."""
    match notes.unverified_text(handover).splitlines():
        case [heading, old, new] if heading == HEADING:
            return PublicKey.parse(old), PublicKey.parse(new)
    raise ProofError("It holds a malformed handover of keys.")


def with_successors(keys: Iterable[PublicKey], handovers: Iterable[str]) -> set[PublicKey]:
    """Trust passes only forwards, so whoever holds a new key is safe from a stolen old one."""
    trusted = set(keys)
    for handover in handovers:
        old, new = keys_of(handover)
        if old in trusted and notes.is_signed(handover, old):
            trusted.add(new)
    return trusted
