"""The folder that holds a desk's SQLite database and its generated secrets."""

import os
import secrets
from contextlib import suppress
from pathlib import Path

from platformdirs import user_data_path

from closemark import environment
from common.files import whole_file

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
        # Of processes that start together, the first writes the key and the others read it.
        with suppress(FileExistsError), whole_file(path, replace=False) as file:
            file.write(secrets.token_urlsafe(50).encode())
    key = path.read_text(errors="replace").strip()
    if environment.is_weak(key, SHORTEST_KEY):
        environment.refuse(str(path), "is damaged. Put it back, or delete it to get a new key.")
    return key
