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
    migrations = MigrationLoader(None).graph.nodes
    with connection.schema_editor() as editor:
        for model in (MigrationRecorder.Migration, *apps.get_models()):
            editor.create_model(model)
        recorder = MigrationRecorder(connection)
        for app, name in sorted(migrations):
            recorder.record_applied(app, name)
    emit_post_migrate_signal(verbosity=0, interactive=False, db=connection.alias)
