from django.apps import apps
from django.core.management import call_command
from django.core.management.sql import emit_post_migrate_signal
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder


def create_or_upgrade() -> None:
    """An empty database gets its tables straight from the models, in one transaction.

    That takes a fraction of the time of running every migration, and a test holds the two
    equal. So a migration must never be the only source of a row or a database object.
    """
    if connection.introspection.table_names():
        call_command("migrate", verbosity=0, interactive=False, skip_checks=True)
        return
    with connection.schema_editor() as editor:
        editor.create_model(MigrationRecorder.Migration)
        for model in apps.get_models():
            editor.create_model(model)
        mark_migrated()
    emit_post_migrate_signal(verbosity=0, interactive=False, db=connection.alias)


def mark_migrated() -> None:
    recorder = MigrationRecorder(connection)
    for app, name in sorted(MigrationLoader(None).graph.nodes):
        recorder.record_applied(app, name)
