from hashlib import sha256

from django.apps import apps
from django.db import connection


def fingerprint() -> str:
    """Changes with any table, column or index."""
    with connection.schema_editor(collect_sql=True) as editor:
        for model in apps.get_models():
            editor.create_model(model)
    return sha256("\n".join(sorted(editor.collected_sql)).encode()).hexdigest()
