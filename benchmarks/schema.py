"""Lets a kept desk outlive a change to the models, since the largest take minutes to build."""

import json
from hashlib import sha256

from django.apps import apps
from django.conf import settings
from django.core.management.sql import emit_post_migrate_signal
from django.db import connection
from django.db.models import Model

from closemark.schema import mark_migrated


def fingerprint() -> str:
    """Changes with any table, column or index."""
    return sha256("\n".join(_statements()).encode()).hexdigest()


def remember() -> None:
    (settings.HOME / "schema.json").write_text(json.dumps(_statements()))


def catch_up() -> bool:
    """Adds tables, columns and indexes, and drops indexes. False if more than that has changed."""
    known = settings.HOME / "schema.json"
    if not known.exists():
        return False
    old, new = set(json.loads(known.read_text())), set(_statements())
    tables = connection.introspection.table_names()
    absent = [model for model in apps.get_models() if model._meta.db_table not in tables]
    missing = []
    for model in set(apps.get_models()).difference(absent):
        found = _columns(model)
        missing += [each for each in model._meta.concrete_fields if each.column not in found]
        if found - {each.column for each in model._meta.concrete_fields}:
            return False
    altered = [each.model._meta.db_table for each in missing]
    for sql in old - new:
        if not _is_index(sql) and sql.split('"')[1] not in altered:
            return False
    with connection.schema_editor() as editor:
        for model in absent:
            editor.create_model(model)
        for field in missing:
            editor.add_field(field.model, field)
    with connection.cursor() as cursor:
        for sql in filter(_is_index, old - new):
            cursor.execute('DROP INDEX IF EXISTS "{}"'.format(sql.split('"')[1]))
        for sql in filter(_is_index, new - old):
            cursor.execute(sql.replace(" INDEX ", " INDEX IF NOT EXISTS ", 1))
        cursor.execute("DELETE FROM django_migrations")
    mark_migrated()
    emit_post_migrate_signal(verbosity=0, interactive=False, db=connection.alias)
    return True


def _is_index(sql: str) -> bool:
    return sql.startswith(("CREATE INDEX", "CREATE UNIQUE INDEX"))


def _columns(model: type[Model]) -> set[str]:
    with connection.cursor() as cursor:
        found = connection.introspection.get_table_description(cursor, model._meta.db_table)
    return {column.name for column in found}


def _statements() -> list[str]:
    with connection.schema_editor(collect_sql=True) as editor:
        for model in apps.get_models():
            editor.create_model(model)
    return sorted(editor.collected_sql)
