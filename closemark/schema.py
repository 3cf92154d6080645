"""Makes a desk's tables, and brings an older desk's up to this release."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from django.apps import apps
from django.apps.registry import Apps
from django.core.management.sql import emit_post_migrate_signal
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Model

from common import triggers
from common.releases import Migration, refuse_newer
from common.transactions import writing


@contextmanager
def changing() -> Iterator[None]:
    """One transaction, under the write lock, in which tables can be made and migrated."""
    # SQLite needs this to rebuild a table, and ignores it once a transaction has begun.
    with connection.constraint_checks_disabled(), writing():
        if connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute("SET LOCAL statement_timeout = 0")
        elif not connection.introspection.table_names():
            # It will name sources, and a home that the operator made may be open to all.
            with suppress(OSError):  # not every file system has modes
                Path(connection.settings_dict["NAME"]).chmod(0o600)
        yield


def create_or_upgrade() -> list[str]:
    """An empty database gets its tables straight from the models. Returns the migrations run.

    That takes a fraction of the time of running every migration, and a test holds the two
    equal. So a migration must never be the only source of a row or a database object.
    """
    with changing():
        if not connection.introspection.table_names():
            mark_migrated()
            finish_tables(start_tables(apps))
        return upgrade()


def upgrade() -> list[str]:
    """Inside `changing`, so that a failure undoes every migration and the triggers never lapse."""
    executor = MigrationExecutor(connection, _settle)
    refuse_newer(executor.loader, executor.loader.applied_migrations)
    targets = executor.loader.graph.leaf_nodes()
    if plan := executor.migration_plan(targets):
        executor.loader.check_consistent_history(connection)
        triggers.remove()  # a migration may have to fill a new column
        executor.migrate(targets, plan)
    emit_post_migrate_signal(verbosity=0, interactive=False, db=connection.alias)
    return [str(migration) for migration, _ in plan]


def _settle(action: str, *details: Any) -> None:
    """PostgreSQL will not alter a table whose rows an earlier migration left unchecked."""
    if action == "apply_success" and connection.vendor == "postgresql":
        connection.check_constraints()


def mark_migrated(migrations: Iterable[Migration] | None = None) -> None:
    """By default, all of this release's."""
    recorder = MigrationRecorder(connection)
    recorder.ensure_schema()
    for app, name in sorted(migrations or MigrationLoader(None).disk_migrations):
        recorder.record_applied(app, name)


def recorded_models() -> Apps:
    """The models as they were after the migrations that the database records."""
    loader = MigrationLoader(connection)
    applied = [node for node in loader.graph.nodes if node in loader.applied_migrations]
    return apps if len(applied) == len(loader.graph.nodes) else loader.project_state(applied).apps


def tables_of(registry: Apps) -> dict[str, type[Model]]:
    return {
        model._meta.db_table: model
        for model in registry.get_models(include_auto_created=True)
        if model._meta.managed and not model._meta.proxy
    }


def start_tables(registry: Apps) -> list[Any]:
    """Returns the statements for their indexes and foreign keys, which are quicker after rows."""
    with connection.schema_editor() as editor:
        for model in tables_of(registry).values():
            if not model._meta.auto_created:  # those come with the model that they join
                editor.create_model(model)
        remaining, editor.deferred_sql = editor.deferred_sql, []
    return remaining


def finish_tables(remaining: list[Any]) -> None:
    with connection.schema_editor(atomic=False) as editor:
        editor.deferred_sql = remaining
