"""Ed25519 keys, each written on one line as the tools of C2SP signed notes write them."""

import hashlib
import re
import secrets
from base64 import b64decode, b64encode
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey

from proofs.errors import ProofError

ED25519 = b"\x01"
PRIVATE = "PRIVATE+KEY+"
FORM = re.compile(r"([^\s+]+)\+([0-9a-f]{8})\+(A[Q-Za-f][A-Za-z0-9+/]{42})")


@dataclass(frozen=True)
class PublicKey:
    name: str
    raw: bytes

    @classmethod
    def parse(cls, text: str) -> "PublicKey":
        name, id_, raw = _parts(text, "public key")
        key = cls(name, raw)
        _check_id(key, id_)
        return key

    def __str__(self) -> str:
        return f"{self.label}+{b64encode(ED25519 + self.raw).decode()}"

    @property
    def id(self) -> bytes:
        return hashlib.sha256(f"{self.name}\n".encode() + ED25519 + self.raw).digest()[:4]

    @property
    def label(self) -> str:
        return f"{self.name}+{self.id.hex()}"

    def signed(self, message: bytes, signature: bytes) -> bool:
        try:
            Ed25519PublicKey.from_public_bytes(self.raw).verify(signature, message)
        except InvalidSignature:
            return False
        return True


@dataclass(frozen=True)
class PrivateKey:
    name: str
    seed: bytes = field(repr=False)

    @classmethod
    def generate(cls, name: str) -> "PrivateKey":
        return cls(name, secrets.token_bytes(32))

    @classmethod
    def parse(cls, text: str) -> "PrivateKey":
        if not text.startswith(PRIVATE):
            raise ProofError(f"A private key starts with {PRIVATE}.")
        name, id_, seed = _parts(text.removeprefix(PRIVATE), "private key")
        key = cls(name, seed)
        _check_id(key.public, id_)
        return key

    def reveal(self) -> str:
        return f"{PRIVATE}{self.public.label}+{b64encode(ED25519 + self.seed).decode()}"

    @cached_property
    def public(self) -> PublicKey:
        key = Ed25519PrivateKey.from_private_bytes(self.seed).public_key()
        return PublicKey(self.name, key.public_bytes_raw())

    def sign(self, message: bytes) -> bytes:
        return Ed25519PrivateKey.from_private_bytes(self.seed).sign(message)


def public_keys(given: str) -> list[PublicKey]:
    """From what a user gave as --key: the keys themselves, or the path of a file of them."""
    if not FORM.match(given.strip()):
        try:
            given = Path(given).read_text("utf-8-sig", errors="replace")
        except OSError as error:
            problem = f"--key is neither a public key nor a readable file ({error.strerror})."
            raise ProofError(f"{problem} Get the key from the desk's /keys/ page.") from None
    return [PublicKey.parse(text) for text in given.split() or [""]]


def _parts(text: str, what: str) -> tuple[str, str, bytes]:
    match = FORM.fullmatch(text.strip())
    if not match:
        raise ProofError(f"That is not a {what} of the form NAME+ID+KEY. Copy the whole line.")
    return match[1], match[2], b64decode(match[3])[1:]


def _check_id(key: PublicKey, id_: str) -> None:
    if key.id.hex() != id_:
        raise ProofError(f"The key with the id {id_} is mistyped. Copy it again.")
