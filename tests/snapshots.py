"""Building a desk through the services is most of a test's time, so each is built only once.

The rows that building wrote are kept, and put back for the next test that starts from the same
ledger.
"""

from copy import deepcopy
from functools import wraps

from django.apps import apps
from django.core.management.color import no_style
from django.db import connection, transaction

from audit.models import Entry

_built = {}


def once(name, build):
    """What `build` returns, with its rows in the database. It must change nothing else."""
    key = name, Entry.objects.latest("pk").leaf
    if key in _built:
        changes, result = _built[key]
        apply(changes)
        return deepcopy(result)
    before = snapshot()
    result = build()
    _built[key] = difference(before, snapshot()), deepcopy(result)
    return result


def remembered(build):
    """For a fixture that takes the `desk` alone, and returns it."""

    @wraps(build)
    def fixture(desk):
        vars(desk).update(once((build, desk.now), lambda: vars(build(desk))))
        return desk

    return fixture


def snapshot():
    """{model: {key: row}}"""
    tables = {}
    with connection.cursor() as cursor:
        for model in apps.get_models(include_auto_created=True):
            cursor.execute(f"SELECT {', '.join(_columns(model))} FROM {model._meta.db_table}")
            tables[model] = {row[0]: row for row in cursor.fetchall()}
    return tables


def difference(before, after):
    """For each table that differs, the keys to delete and the rows to insert."""
    return {
        model: (
            [[key] for key, row in before[model].items() if rows.get(key) != row],
            [row for key, row in rows.items() if before[model].get(key) != row],
        )
        for model, rows in after.items()
        if rows != before[model]
    }


def apply(changes):
    with transaction.atomic(), connection.cursor() as cursor:
        for model, (keys, rows) in changes.items():
            table, columns = model._meta.db_table, _columns(model)
            marks = ", ".join(["%s"] * len(columns))
            cursor.executemany(f"DELETE FROM {table} WHERE {columns[0]} = %s", keys)
            cursor.executemany(f"INSERT INTO {table} ({', '.join(columns)}) VALUES ({marks})", rows)
        if resets := connection.ops.sequence_reset_sql(no_style(), changes):
            cursor.execute("".join(resets))


def _columns(model):
    """The key comes first."""
    fields = sorted(model._meta.local_concrete_fields, key=lambda field: not field.primary_key)
    return [f'"{field.column}"' for field in fields]
