"""Puts an archive's rows into a new table."""

import io
from collections.abc import Callable, Iterator, Sequence
from typing import IO, Any

import msgspec
from django.db import DatabaseError, OperationalError, connection
from django.db.models import Model

from closemark.backup.columns import fields_of, kind_of

PAGE_BYTES = 1024**2

Value = str | int | None
Page = dict[str, Sequence[Value]]  # by column


class Unfit(Exception):
    """The table cannot hold a row exactly as the archive has it."""


def load(model: type[Model], columns: list[str], file: IO[bytes]) -> Iterator[int]:
    """Yields the number of rows in each page, once it is in."""
    insert = _into_sqlite if connection.vendor == "sqlite" else _into_postgresql
    decode = msgspec.json.Decoder(list[Value]).decode_lines
    while lines := file.read(PAGE_BYTES) + file.readline():
        try:
            rows = decode(lines)
            insert(model, dict(zip(columns, zip(*rows, strict=True), strict=True)))
        except OperationalError:  # no fault of the rows
            raise
        except (DatabaseError, ValueError, TypeError, AttributeError, OverflowError) as error:
            raise Unfit(str(error).splitlines()[0]) from None  # later lines quote the row
        yield len(rows)


def _into_sqlite(model: type[Model], page: Page) -> None:
    fields = fields_of(model)
    columns = [
        _converted(values, convert) if (convert := kind_of(fields[name]).to_sqlite) else values
        for name, values in page.items()
    ]
    statement = f"INSERT INTO {_target(model, page)} VALUES ({', '.join('?' * len(page))})"
    with connection.wrap_database_errors:
        connection.connection.executemany(statement, zip(*columns, strict=True))


def _into_postgresql(model: type[Model], page: Page) -> None:
    fields = fields_of(model)
    columns = []
    for name, values in page.items():
        try:
            columns.append(_for_copy(fields[name], values))
        except ValueError:
            _name_the_row(fields[name], values, page[str(model._meta.pk.column)])
    lines = "\n".join(map("\t".join, zip(*columns, strict=True))) + "\n"
    with connection.wrap_database_errors, connection.cursor() as cursor:
        statement = f"COPY {_target(model, page)} FROM STDIN"
        cursor.copy_expert(statement, io.BytesIO(lines.encode()), PAGE_BYTES)


def _for_copy(field: Any, values: Sequence[Any]) -> list[str]:
    # SQLite ignores a column's length, and PostgreSQL would drop excess spaces in silence.
    limit = field.max_length if field.get_internal_type() == "CharField" else None
    if limit and max(map(len, filter(None, values)), default=0) > limit:
        raise ValueError(f"it is longer than the {limit} characters that PostgreSQL allows it")
    return _converted(values, kind_of(field).to_postgresql, null=r"\N")


def _name_the_row(field: Any, values: Sequence[Value], keys: Sequence[Value]) -> None:
    for key, value in zip(keys, values, strict=True):
        try:
            _for_copy(field, [value])
        except ValueError as error:
            raise Unfit(f"in the {field.column} of row {key}, {error}") from None


def _converted(
    values: Sequence[Value], convert: Callable[[Any], Any], null: Any = None
) -> list[Any]:
    return [null if value is None else convert(value) for value in values]


def _target(model: type[Model], page: Page) -> str:
    quoted = connection.ops.quote_name
    return f"{quoted(model._meta.db_table)} ({', '.join(map(quoted, page))})"
