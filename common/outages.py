"""Tells a database that cannot be used just now from a mistake in the code."""

import sqlite3
from contextvars import ContextVar
from enum import StrEnum

import psycopg2
from django.db import Error


class Outage(StrEnum):
    UNREACHABLE = "The desk cannot reach its database."
    LOCKED = "The desk's database has been locked by another change for too long."
    UNWRITABLE = "The desk's database cannot be written to. Its disk may be full."


# By its words, as SQLite reports a mistaken query with the same class of error.
SQLITE_WORDS = {
    "unable to open database": Outage.UNREACHABLE,
    "is locked": Outage.LOCKED,
    "disk is full": Outage.UNWRITABLE,
    "disk I/O error": Outage.UNWRITABLE,
    "readonly database": Outage.UNWRITABLE,
}
# By how the SQLSTATE starts: https://www.postgresql.org/docs/current/errcodes-appendix.html
POSTGRESQL_CODES = {
    ("08", "57P", "25P03", "53300"): Outage.UNREACHABLE,
    ("55P03", "40P01"): Outage.LOCKED,
    ("53100", "58030", "25006"): Outage.UNWRITABLE,
}
# What the driver raises of its own accord, with no code, when it has no connection.
POSTGRESQL_LOST = (psycopg2.OperationalError, psycopg2.InterfaceError, psycopg2.DatabaseError)

# `writing` sets it, so that nobody is told that nothing was stored when something was.
may_have_stored = ContextVar("may_have_stored", default=False)


def outage_of(error: BaseException | None) -> Outage | None:
    """Looks behind the error too, as the first failure often sets off others."""
    while error:
        if isinstance(error, Error) and (outage := _named_by(error.__cause__)):
            return outage
        error = error.__context__
    return None


def explain(outage: Outage) -> str:
    if may_have_stored.get():
        return f"{outage} Your change may have been stored: check before you send it again."
    return f"{outage} Nothing was stored. Try again shortly."


def _named_by(cause: BaseException | None) -> Outage | None:
    if isinstance(cause, sqlite3.OperationalError):
        return next((each for words, each in SQLITE_WORDS.items() if words in str(cause)), None)
    if isinstance(cause, psycopg2.Error) and (code := cause.pgcode):
        return next((each for key, each in POSTGRESQL_CODES.items() if code.startswith(key)), None)
    return Outage.UNREACHABLE if type(cause) in POSTGRESQL_LOST else None
