"""Desks with homes and databases of their own, which a test can also enter in this process."""

import json
import os
import uuid
from contextlib import contextmanager

import pytest
from django.apps import apps
from django.db import connection, connections
from django.db.utils import ConnectionHandler
from django.test import override_settings

from closemark.databases import database
from closemark.home import secret_key
from common import triggers
from tests.processes import Desk, require_postgresql, running_desk

USUAL = "postgresql" if os.environ.get("TEST_DATABASE_URL") else "sqlite"


class Place:
    def __init__(self, folder, clean_up, vendor=USUAL):
        folder = folder / uuid.uuid4().hex[:8]
        self.home = folder / "home"
        self.home.mkdir(parents=True)
        if vendor == "postgresql":
            require_postgresql()
            self.processes = clean_up.enter_context(running_desk(folder))
        else:
            self.processes = Desk(folder, clean_up)

    @contextmanager
    def connected(self):
        """On a connection of its own, for this thread."""
        config = database(self.processes.environment["DATABASE_URL"], self.home)
        if "init_command" in config["OPTIONS"]:
            config["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"
        usual = connections["default"]
        connections["default"] = ConnectionHandler({"default": config})["default"]
        try:
            yield self
        finally:
            connection.close()
            connections["default"] = usual

    @contextmanager
    def entered(self):
        with self.connected(), override_settings(HOME=self.home, SECRET_KEY=secret_key(self.home)):
            yield self

    def keys(self):
        return {
            str(path.relative_to(self.home)): path.read_bytes()
            for path in self.home.rglob("*")
            if path.is_file() and "sqlite3" not in path.name and ".replaced-" not in path.name
        }


def contents():
    """Every row, as Django reads it, and so by another way than a backup's."""
    return {
        model._meta.db_table: {
            row[0]: list(map(_exactly, row[1:]))
            for row in model._base_manager.values_list(
                "pk", *(field.attname for field in model._meta.concrete_fields)
            )
        }
        for model in apps.get_models(include_auto_created=True)
    }


def _exactly(value):
    """Since 9.55 equals 9.550, and 1 equals True."""
    if isinstance(value, dict | list):
        return json.dumps(value, sort_keys=True)
    return repr(bytes(value) if isinstance(value, memoryview) else value)


def assert_append_only():
    assert triggers.unprotected_tables() == []
    with pytest.raises(Exception, match="append-only"), connection.cursor() as cursor:
        cursor.execute("UPDATE market_data_price SET note = 'changed'")
