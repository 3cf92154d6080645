"""The private keys that this machine holds: in a variable if it is set, or else in files."""

import os
from pathlib import Path

from django.conf import settings

from common.files import whole_file
from common.refusals import Refusal
from proofs.errors import ProofError
from proofs.keys import PrivateKey

VARIABLE = "CLOSEMARK_SIGNING_KEY"


class CannotSign(Refusal):
    """Nothing was signed, and only an operator can put the cause right."""


def uses_variable() -> bool:
    return bool(os.environ.get(VARIABLE, "").strip())


def folder() -> Path:
    return settings.HOME / "keys"


def place() -> str:
    return VARIABLE if uses_variable() else str(folder())


def held() -> list[PrivateKey]:
    try:
        if uses_variable():
            texts = os.environ[VARIABLE].split()
        else:
            texts = [path.read_text(errors="replace") for path in sorted(folder().glob("*.key"))]
        return [PrivateKey.parse(text) for text in texts]
    except (OSError, ProofError) as error:
        raise CannotSign(f"A signing key in {place()} cannot be read. {error}") from None


def keep(key: PrivateKey) -> None:
    """On the disk, whole, before the database comes to depend on it."""
    try:
        folder().mkdir(mode=0o700, exist_ok=True)
        with whole_file(_path(key), replace=True) as file:
            file.write(f"{key.reveal()}\n".encode())
    except OSError as error:
        raise CannotSign(f"Cannot write a key in {folder()}: {error.strerror}.") from None


def discard(key: PrivateKey) -> None:
    _path(key).unlink(missing_ok=True)


def _path(key: PrivateKey) -> Path:
    return folder() / f"{key.public.id.hex()}.key"
