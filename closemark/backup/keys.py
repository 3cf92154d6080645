"""The secrets that live outside the database, by their paths under the home."""

import hashlib
import os
from base64 import b64decode
from collections.abc import Collection, Iterable
from contextlib import suppress
from pathlib import Path

from django.conf import settings

from audit import keyring
from audit.keychecks import has_desk_keys
from common.files import whole_file
from proofs.keys import PublicKey
from publishing.feeds.identity import INLINE

VARIABLES = {
    "keys": keyring.VARIABLE,
    "secret_key": "CLOSEMARK_SECRET_KEY",
    "feed_certificate.pem": "CLOSEMARK_FEED_CERTIFICATE",
    "feed_host_key": "CLOSEMARK_FEED_HOST_KEY",
}


def in_force() -> dict[str, bytes]:
    """Whether the home or a variable gives them: a desk is no use without them."""
    keys = {path_of(key.public): f"{key.reveal()}\n".encode() for key in keyring.held()}
    for name, setting in _feed_settings().items():
        with suppress(OSError, ValueError):  # see `lacking`
            if setting.startswith(INLINE):
                keys[name] = b64decode(setting.removeprefix(INLINE))
            else:
                keys[name] = Path(setting or settings.HOME / name).read_bytes()
    keys["secret_key"] = settings.SECRET_KEY.encode()  # restored last: an empty desk has its own
    return keys


def lacking(names: Collection[str]) -> list[str]:
    """What the desk needs and this machine does not have. The data is worth saving even so."""
    notes = [
        f"It lacks {name}, which cannot be read. Check it, and {VARIABLES[name]}."
        for name, setting in _feed_settings().items()
        if name not in names and (setting or (settings.HOME / name).exists())
    ]
    if not has_desk_keys():
        notes.append(
            "It LACKS the desk's signing key or secret key, as this machine does. "
            "Back up on one that serves the desk, with the same variables."
        )
    return notes


def _feed_settings() -> dict[str, str]:
    return {
        "feed_certificate.pem": settings.FEED_CERTIFICATE or "",
        "feed_host_key": settings.FEED_HOST_KEY or "",
    }


def path_of(key: PublicKey) -> str:
    return f"keys/{key.id.hex()}.key"


def variables_giving(names: Iterable[str]) -> list[str]:
    variables = {VARIABLES[name.split("/")[0]] for name in names}
    return sorted(variable for variable in variables if os.environ.get(variable, "").strip())


def overridden(keys: dict[str, bytes]) -> list[str]:
    """The variables that give this machine something other than these keys."""
    present = in_force() if variables_giving(keys) else keys
    return variables_giving(name for name in keys if present.get(name) != keys[name])


def install(keys: dict[str, bytes]) -> None:
    """A different key of the same name is kept beside it: another desk may depend on that one."""
    for name, content in keys.items():
        path = settings.HOME / name
        path.parent.mkdir(mode=0o700, exist_ok=True)
        if path.exists() and (old := path.read_bytes()).strip() != content.strip():
            mark = hashlib.sha256(old).hexdigest()[:8]
            _write(path.with_name(f"{path.name}.replaced-{mark}"), old)
        _write(path, content)


def _write(path: Path, content: bytes) -> None:
    with whole_file(path, replace=True) as file:
        file.write(content)
