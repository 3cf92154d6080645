"""Signed notes, as c2sp.org/signed-note: a text, a blank line, and a line for each signature."""

import re
from base64 import b64decode, b64encode
from collections.abc import Iterable

from proofs.errors import ProofError
from proofs.keys import PrivateKey, PublicKey

CONTROLS = re.compile(r"[\x00-\x09\x0b-\x1f\ud800-\udfff]")
SIGNATURE = re.compile(r"— ([^\s+]+) ((?:[A-Za-z0-9+/]{4})+(?:[A-Za-z0-9+/]{2}[A-Za-z0-9+/=]=)?)")
MOST_SIGNATURES = 100


def sign(text: str, *keys: PrivateKey) -> str:
    if not text.endswith("\n") or CONTROLS.search(text):
        raise ProofError("A note must end with a newline, and hold no other control character.")
    lines = (
        f"— {key.name} {b64encode(key.public.id + key.sign(text.encode())).decode()}\n"
        for key in keys
    )
    return f"{text}\n{''.join(lines)}"


def unverified_text(note: str) -> str:
    return _split(note)[0]


def verified_text(note: str, keys: Iterable[PublicKey]) -> str:
    """Ignores the signatures of other keys, such as a witness's."""
    text, signatures = _split(note)
    checks = [
        key.signed(text.encode(), signature[4:])
        for key in keys
        for name, signature in signatures
        if (name, signature[:4]) == (key.name, key.id)
    ]
    if not checks:
        signers = ", ".join(f"{name}+{signature[:4].hex()}" for name, signature in signatures)
        raise ProofError(f"It is signed by {signers}, and by no trusted key.")
    if not all(checks):
        raise ProofError("It was changed after it was signed.")
    return text


def is_signed(note: str, *keys: PublicKey) -> bool:
    try:
        verified_text(note, keys)
    except ProofError:
        return False
    return True


def _split(note: str) -> tuple[str, list[tuple[str, bytes]]]:
    text, blank_line, block = note.rpartition("\n\n")
    lines = block.removesuffix("\n").split("\n")
    matches = [match for line in lines if (match := SIGNATURE.fullmatch(line))]
    whole = blank_line and block.endswith("\n") and len(matches) == len(lines) <= MOST_SIGNATURES
    if not whole or CONTROLS.search(note):
        raise ProofError("It is not a signed note, or it was damaged in copying.")
    return f"{text}\n", [(match[1], b64decode(match[2])) for match in matches]
