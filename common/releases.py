"""Whether a desk, or a backup of one, was written by this release, an older one or a newer."""

from collections.abc import Iterable

from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader

from common.refusals import Refusal

Migration = tuple[str, str]  # its app and name


def require_current() -> None:
    executor = MigrationExecutor(connection)
    refuse_newer(executor.loader, executor.loader.applied_migrations)
    if not executor.loader.applied_migrations:
        raise Refusal("This desk is not set up. Run: closemark init")
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        raise Refusal("This desk needs upgrading to this release. Run: closemark init")


def refuse_newer(
    loader: MigrationLoader, applied: Iterable[Migration], what: str = "This desk"
) -> None:
    known = set(loader.disk_migrations)
    for migration in loader.disk_migrations.values():
        known.update(migration.replaces)
    if unknown := set(applied) - known:
        raise Refusal(
            f"{what} was written by a newer release of Closemark: this one lacks its migration "
            f"{'.'.join(min(unknown))}. Nothing was changed. Install that release, or a later one."
        )
