"""Makes the database itself refuse to change the rows of every `AppendOnly` model.

The triggers are installed after each migration run, since SQLite drops a table's triggers
whenever a migration rebuilds it.
"""

from collections.abc import Iterator
from typing import Any

from django.apps import apps
from django.db import connection, transaction

from common.models import AppendOnly

POSTGRESQL_FUNCTION = """
CREATE OR REPLACE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE integrity_constraint_violation USING MESSAGE = TG_TABLE_NAME || ' is append-only';
END $$
"""


def protected_tables() -> list[str]:
    present = connection.introspection.table_names()
    tables = (model._meta.db_table for model in apps.get_models() if issubclass(model, AppendOnly))
    return [table for table in tables if table in present]


def install(**signal: Any) -> None:
    _execute(_creations())


def remove() -> None:
    _execute(_removals())


def _execute(statements: Iterator[str]) -> None:
    with transaction.atomic(), connection.cursor() as cursor:
        for statement in list(statements):
            cursor.execute(statement)


def _creations() -> Iterator[str]:
    yield from _removals()
    if connection.vendor == "postgresql":
        yield POSTGRESQL_FUNCTION
    for table in protected_tables():
        if connection.vendor == "postgresql":
            yield (
                f"CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON {table} "
                "FOR EACH STATEMENT EXECUTE FUNCTION refuse_change()"
            )
            continue
        for event in ("update", "delete"):
            yield (
                f"CREATE TRIGGER {table}_no_{event} BEFORE {event} ON {table} "
                f"BEGIN SELECT RAISE(ABORT, '{table} is append-only'); END"
            )


def _removals() -> Iterator[str]:
    for table in protected_tables():
        if connection.vendor == "postgresql":
            yield f"DROP TRIGGER IF EXISTS append_only ON {table}"
        else:
            yield f"DROP TRIGGER IF EXISTS {table}_no_update"
            yield f"DROP TRIGGER IF EXISTS {table}_no_delete"
