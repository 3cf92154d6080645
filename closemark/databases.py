import sqlite3
from pathlib import Path
from typing import Any

import dj_database_url

from closemark import environment

# So that a network which falls silent never hangs a process. A URL's own values win.
POSTGRESQL_TIMEOUTS = {
    "connect_timeout": 10,
    "keepalives": 1,
    "keepalives_idle": 10,
    "keepalives_interval": 5,
    "keepalives_count": 3,
    "tcp_user_timeout": 30_000,
}


def wal_is_safe(version: tuple[int, int, int]) -> bool:
    """Before these releases, SQLite's write-ahead log could corrupt a database."""
    return (
        version >= (3, 51, 3)
        or (3, 50, 7) <= version < (3, 51, 0)
        or (3, 44, 6) <= version < (3, 45, 0)
    )


def database(url: str | None, home: Path) -> dict[str, Any]:
    config: dict[str, Any] = {"ENGINE": "django.db.backends.sqlite3", "NAME": home / "desk.sqlite3"}
    if url:
        environment.split("DATABASE_URL", url, ("postgres", "postgresql", "sqlite"))
        config = dict(dj_database_url.parse(url))
        if not config["NAME"]:
            environment.refuse("DATABASE_URL", "must end with the database's name, after a /")
    if config["ENGINE"].endswith("sqlite3"):
        journal = "WAL" if wal_is_safe(sqlite3.sqlite_version_info) else "DELETE"
        # The cache, in KiB, holds a page of one series' prices, which lie far apart.
        pragmas = (f"journal_mode={journal}", "synchronous=FULL", "cache_size=-8000")
        config["OPTIONS"] = {
            "transaction_mode": "IMMEDIATE",
            "timeout": 60,
            "init_command": "; ".join(f"PRAGMA {each}" for each in pragmas),
        }
    else:
        config["OPTIONS"] = POSTGRESQL_TIMEOUTS | config.get("OPTIONS", {})
    return config | {"CONN_MAX_AGE": 300, "CONN_HEALTH_CHECKS": True}
