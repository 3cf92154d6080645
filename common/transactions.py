import threading
from collections.abc import Iterator
from contextlib import contextmanager

from django.db import Error, connection, transaction

from common.outages import Outage, may_have_stored, outage_of

DESK_LOCK = 0x436C6F73656D6B
# For PostgreSQL, so that no writer waits for the lock, or keeps it, for ever.
LIMITS = {
    "lock_timeout": "60s",
    # A writer that has frozen.
    "idle_in_transaction_session_timeout": "5min",
    # A writer whose machine or network has gone without a word.
    "tcp_keepalives_idle": "10s",
    "tcp_keepalives_interval": "5s",
    "tcp_keepalives_count": "3",
    "tcp_user_timeout": "30s",
}

_thread = threading.local()  # as connections are


@contextmanager
def writing() -> Iterator[None]:
    """A transaction under the desk's one write lock. Use it around, or on, every service.

    Each change appends to the gapless ledger, so writers must queue anyway. Queueing from the
    start also means that whatever a service checks still holds when it commits.
    """
    outermost, committing = not connection.in_atomic_block, False
    try:
        with transaction.atomic(), _locked():
            yield
            committing = outermost and not connection.needs_rollback
    except Error as error:
        # A commit whose answer was lost may have gone through. One that was refused has not.
        committing = committing and outage_of(error) == Outage.UNREACHABLE
        raise
    finally:
        if committing:
            may_have_stored.set(True)


@contextmanager
def _locked() -> Iterator[None]:
    """Services call one another, and only the first need ask for the lock."""
    if getattr(_thread, "has_lock", False):
        yield
        return
    _take_lock()
    _thread.has_lock = True
    try:
        yield
    finally:
        _thread.has_lock = False


def _take_lock() -> None:
    """SQLite's IMMEDIATE transactions are that lock already."""
    if connection.vendor == "postgresql":
        limits = "".join(f"SET LOCAL {name} = '{value}'; " for name, value in LIMITS.items())
        with connection.cursor() as cursor:
            cursor.execute(f"{limits}SELECT pg_advisory_xact_lock({DESK_LOCK})")


@contextmanager
def trial_run(only_trying: bool) -> Iterator[None]:
    """Does the real work, with every check, and then undoes it if this was only a trial."""
    with writing():
        yield
        if only_trying:
            transaction.set_rollback(True)
