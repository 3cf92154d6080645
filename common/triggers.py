"""Makes the database itself refuse to change the rows of every `AppendOnly` model.

The triggers are installed after each migration run, since SQLite drops a table's triggers
whenever a migration rebuilds it.
"""

from collections.abc import Iterator
from typing import Any

from django.apps import apps
from django.db import connection, transaction
from django.db.models import Model

from common.models import AppendOnly

POSTGRESQL_BODY = """
BEGIN
    RAISE integrity_constraint_violation USING MESSAGE = TG_TABLE_NAME || ' is append-only';
END
"""
# 58 is the type of a statement trigger that fires before an update, a delete or a truncation.
POSTGRESQL_PROTECTED = """
SELECT relname FROM pg_trigger
JOIN pg_class ON pg_class.oid = tgrelid JOIN pg_proc ON pg_proc.oid = tgfoid
WHERE tgname = 'append_only' AND tgtype = 58 AND tgenabled IN ('O', 'A') AND tgqual IS NULL
AND tgattr::text = '' AND prosrc = %s AND pg_table_is_visible(tgrelid)
"""


def protected_models() -> dict[str, type[Model]]:
    """By table."""
    present = connection.introspection.table_names()
    return {
        model._meta.db_table: model
        for model in apps.get_models()
        if issubclass(model, AppendOnly) and model._meta.db_table in present
    }


def protected_tables() -> list[str]:
    return list(protected_models())


def unprotected_tables() -> list[str]:
    """Those whose triggers have been dropped, disabled or rewritten."""
    models = protected_models()
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute(POSTGRESQL_PROTECTED, [POSTGRESQL_BODY])
            return sorted(models.keys() - {table for (table,) in cursor.fetchall()})
        cursor.execute("SELECT sql FROM sqlite_master WHERE type = 'trigger'")
        found = {sql for (sql,) in cursor.fetchall()}
    return sorted(table for table in models if not found.issuperset(_for_sqlite(models[table])))


def install(**signal: Any) -> None:
    if unprotected_tables():  # or it would wait for every reader, a backup among them
        _execute(_creations())


def remove() -> None:
    _execute(_removals())


def _execute(statements: Iterator[str]) -> None:
    with transaction.atomic(), connection.cursor() as cursor:
        for statement in list(statements):
            cursor.execute(statement)


def _creations() -> Iterator[str]:
    yield from _removals()
    if connection.vendor != "postgresql":
        for model in protected_models().values():
            yield from _for_sqlite(model)
        return
    yield (
        "CREATE OR REPLACE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql "
        f"AS $${POSTGRESQL_BODY}$$"
    )
    for table in protected_tables():
        yield (
            f"CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON {table} "
            "FOR EACH STATEMENT EXECUTE FUNCTION refuse_change()"
        )


def _for_sqlite(model: type[Model]) -> Iterator[str]:
    table = model._meta.db_table
    refusal = f"BEGIN SELECT RAISE(ABORT, '{table} is append-only'); END"
    for event in ("update", "delete"):
        yield f"CREATE TRIGGER {table}_no_{event} BEFORE {event} ON {table} {refusal}"
    # INSERT OR REPLACE deletes the row that it collides with, and fires no delete trigger.
    collisions = " OR ".join(
        f"EXISTS (SELECT 1 FROM {table} WHERE {condition})" for condition in _collisions(model)
    )
    yield f"CREATE TRIGGER {table}_no_replace BEFORE insert ON {table} WHEN {collisions} {refusal}"


def _collisions(model: type[Model]) -> Iterator[str]:
    fields = {field.name: field for field in model._meta.concrete_fields}
    keys: list[Any] = [[name] for name, field in fields.items() if field.unique]
    keys += [constraint.fields for constraint in model._meta.total_unique_constraints]
    for names in keys:
        columns = (fields[name].column for name in names)
        yield " AND ".join(f'"{column}" = NEW."{column}"' for column in columns)


def _removals() -> Iterator[str]:
    for table in protected_tables():
        if connection.vendor == "postgresql":
            yield f"DROP TRIGGER IF EXISTS append_only ON {table}"
        else:
            for event in ("update", "delete", "replace"):
                yield f"DROP TRIGGER IF EXISTS {table}_no_{event}"
