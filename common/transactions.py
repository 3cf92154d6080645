from collections.abc import Iterator
from contextlib import contextmanager

from django.db import connection, transaction

DESK_LOCK = 0x436C6F73656D6B


@contextmanager
def writing() -> Iterator[None]:
    """A transaction under the desk's one write lock. Use it around, or on, every service.

    Each change appends to the gapless ledger, so writers must queue anyway. Queueing from the
    start also means that whatever a service checks still holds when it commits.
    """
    with transaction.atomic():
        # SQLite's IMMEDIATE transactions are that lock already.
        if connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute("SELECT pg_advisory_xact_lock(%s)", [DESK_LOCK])
        yield


@contextmanager
def trial_run(only_trying: bool) -> Iterator[None]:
    """Does the real work, with every check, and then undoes it if this was only a trial."""
    with writing():
        yield
        if only_trying:
            transaction.set_rollback(True)
