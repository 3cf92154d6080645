"""Reads every table as it stood at one instant, while the desk goes on writing."""

import time
from collections.abc import Callable, Collection, Iterator
from contextlib import AbstractContextManager, contextmanager
from typing import IO, NamedTuple

import msgspec
from django.db import connection, transaction
from django.db.models import Model

from closemark.backup.columns import selection
from common import triggers

PAGE_BYTES = 1024**2


class Snapshot(NamedTuple):
    copy: Callable[[type[Model], IO[bytes]], int]  # writes a line for each row, and counts them
    paused_seconds: float = 0  # how long writers may have had to wait


def snapshot(tables: Collection[str]) -> AbstractContextManager[Snapshot]:
    return _of_sqlite(tables) if connection.vendor == "sqlite" else _of_postgresql(tables)


@contextmanager
def _of_postgresql(tables: Collection[str]) -> Iterator[Snapshot]:
    quoted = connection.ops.quote_name

    def copy(model: type[Model], file: IO[bytes]) -> int:
        table, key = quoted(model._meta.db_table), quoted(str(model._meta.pk.column))
        rows = f"SELECT json_build_array({selection(model)}) FROM {table} ORDER BY {key}"
        # JSON never holds these two characters bare, so each line comes through unquoted.
        as_it_is = r"FORMAT csv, QUOTE E'\x01', DELIMITER E'\x02'"
        with connection.wrap_database_errors:
            cursor.copy_expert(f"COPY ({rows}) TO STDOUT ({as_it_is})", file)
        return cursor.rowcount

    with transaction.atomic(durable=True), connection.cursor() as cursor:
        cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
        cursor.execute("SET LOCAL statement_timeout = 0")
        # Holds off a migration, but no writer.
        cursor.execute(f"LOCK TABLE {', '.join(map(quoted, tables))} IN ACCESS SHARE MODE")
        cursor.execute("SELECT 1")  # the first query fixes the instant
        yield Snapshot(copy)


@contextmanager
def _of_sqlite(tables: Collection[str]) -> Iterator[Snapshot]:
    """On the rollback journal a reader holds writers up, so the one long read does little.

    It copies the tables that can change to a temporary database. Of the append-only ones, which
    are most of a desk, it notes only where they end.
    """
    fixed = set(triggers.protected_tables()) - set(triggers.unprotected_tables())
    places: dict[str, tuple[str, int]] = {}

    def copy(model: type[Model], file: IO[bytes]) -> int:
        return _copy_pages(selection(model), *places[model._meta.db_table], file)

    try:
        with connection.cursor() as cursor:
            cursor.execute("ATTACH '' AS aside")  # private, and gone even if we are killed
            started = time.monotonic()
            cursor.execute("BEGIN DEFERRED")
            for table in tables:
                name = connection.ops.quote_name(table)
                place = f"main.{name}" if table in fixed else f"aside.{name}"
                if table not in fixed:
                    cursor.execute(f"CREATE TABLE {place} AS SELECT * FROM main.{name}")
                cursor.execute(f"SELECT coalesce(max(rowid), 0) FROM {place}")
                places[table] = place, cursor.fetchone()[0]
            cursor.execute("COMMIT")
        yield Snapshot(copy, time.monotonic() - started)
    finally:
        connection.close()


def _copy_pages(columns: str, table: str, last: int, file: IO[bytes]) -> int:
    query = f"SELECT {columns}, rowid FROM {table} WHERE rowid > ? AND rowid <= ? ORDER BY rowid"
    encode = msgspec.json.Encoder().encode_into
    count, after = 0, -(2**63)
    while True:
        page = bytearray()
        with connection.wrap_database_errors:
            rows = connection.connection.execute(query, (after, last))
            for row in rows:
                encode(row[:-1], page, -1)
                page += b"\n"
                count, after = count + 1, row[-1]
                if len(page) > PAGE_BYTES:
                    break
            rows.close()  # lets writers in
        if not page:
            return count
        file.write(page)
