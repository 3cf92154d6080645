"""Empties the demo's database, having made sure that it is the demo's."""

from pathlib import Path

from django.db import connection

from catalogue.models import Desk
from closemark.schema import create_or_upgrade
from common.refusals import Refusal


def start_afresh() -> None:
    tables = connection.introspection.table_names()
    if tables and not _is_a_demo(tables):
        raise Refusal(
            f"{connection.settings_dict['NAME']} holds a real desk, which the demo never touches. "
            "Point CLOSEMARK_HOME, and DATABASE_URL if it is set, somewhere empty."
        )
    if connection.vendor == "sqlite":
        connection.close()
        for suffix in ("", "-journal", "-wal", "-shm"):
            Path(f"{connection.settings_dict['NAME']}{suffix}").unlink(missing_ok=True)
    elif tables:
        with connection.cursor() as cursor:
            cursor.execute(
                f"DROP TABLE {', '.join(map(connection.ops.quote_name, tables))} CASCADE"
            )
    create_or_upgrade()


def _is_a_demo(tables: list[str]) -> bool:
    if Desk._meta.db_table in tables and Desk.objects.exists():
        return Desk.objects.filter(is_demo=True).exists()
    # Set-up was interrupted, provided that no table holds anything but Django's own records.
    own = ("django_migrations", "django_content_type", "auth_permission")
    with connection.cursor() as cursor:
        for table in set(tables).difference(own):
            cursor.execute(f"SELECT 1 FROM {connection.ops.quote_name(table)} LIMIT 1")
            if cursor.fetchone():
                return False
    return "django_migrations" in tables
