"""The folder that holds a desk's SQLite database and its generated secrets."""

import os
import secrets
import tempfile
from pathlib import Path

from platformdirs import user_data_path

from closemark import environment

SHORTEST_KEY = 50  # as Django's own check asks


def default_home(*, demo: bool) -> Path:
    return user_data_path("closemark-demo" if demo else "closemark", appauthor=False)


def open_home() -> Path:
    home = Path(os.environ.get("CLOSEMARK_HOME") or default_home(demo=False))
    home = home.expanduser().resolve()
    home.mkdir(mode=0o700, parents=True, exist_ok=True)
    return home


def secret_key(home: Path) -> str:
    if key := environment.secret("CLOSEMARK_SECRET_KEY", shortest=SHORTEST_KEY):
        return key
    path = home / "secret_key"
    if not path.exists():
        # Linked into place whole, so that processes starting together agree on one key.
        with tempfile.TemporaryDirectory(dir=home) as folder:
            draft = Path(folder) / "secret_key"
            draft.touch(mode=0o600)
            draft.write_text(secrets.token_urlsafe(50))
            try:
                path.hardlink_to(draft)
            except FileExistsError:
                pass
            except OSError:  # a file system without links
                draft.replace(path)
    key = path.read_text(errors="replace").strip()
    if environment.is_weak(key, SHORTEST_KEY):
        environment.refuse(str(path), "is damaged. Put it back, or delete it to get a new key.")
    return key
