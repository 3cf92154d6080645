"""A later release is this one with a copy of `market_data` that has a new field and migration."""

import json
import os
import shutil
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.core.management import CommandError, get_commands, load_command_class
from django.db import connection

from audit.models import Entry, SigningKey
from catalogue import services
from catalogue.models import Version
from closemark import schema
from common import triggers
from tests.backup.places import assert_append_only, contents
from tests.commands import run
from tests.shared import ROOT

FIELD = """
from django.db import models

for model in (Price, Observation, Observation.history.model):
    model.add_to_class("later", models.CharField(max_length=99, default="new"))
"""
MIGRATION = """
import os
from django.db import migrations, models


def fill(apps, editor):
    apps.get_model("market_data", "Price").objects.update(later=models.F("value"))
    if os.environ.pop("FAIL_ONCE", None):
        raise ZeroDivisionError


class Migration(migrations.Migration):
    dependencies = [("market_data", {latest!r})]
    operations = [
        *(
            migrations.AddField(name, "later", models.CharField(max_length=99, default="new"))
            for name in ("price", "observation", "historicalobservation")
        ),
        migrations.RunPython(fill),
    ]
"""
UPGRADE = """
import json
from django.core.management import CommandError
from django.db import connection
from common import triggers
from tests.commands import run, run_json

def attempt(*command):
    try:
        return run_json(*command)
    except (CommandError, ZeroDivisionError) as error:
        return repr(error)

def columns():
    described = connection.introspection.get_table_description(connection.cursor(), table)
    return [column.name for column in described]

table = "market_data_price"
seen = {"refusals": [attempt(name) for name in ("serve", "worker", "verify")]}
seen |= {"failed": attempt("init"), "columns": columns(), "open": triggers.unprotected_tables()}
seen |= {"init": attempt("init"), "verify": attempt("verify")}
run("backup", "later.zip")
print(json.dumps(seen))
"""


@pytest.fixture(scope="module")
def later_release(tmp_path_factory):
    """The variables under which a process is that release."""
    app = tmp_path_factory.mktemp("later") / "market_data"
    shutil.copytree(ROOT / "market_data", app)
    with (app / "models" / "__init__.py").open("a") as models:
        models.write(FIELD)
    latest = max((app / "migrations").glob("0*.py")).stem
    (app / "migrations" / "9999_later.py").write_text(MIGRATION.format(latest=latest))
    return {"PYTHONPATH": os.pathsep.join([str(app.parent), str(ROOT)])}


def assert_upgraded(original):
    found = contents()
    for table, rows in original.contents.items():
        assert rows.items() <= found[table].items(), table
    with connection.cursor() as cursor:
        cursor.execute("SELECT later = value FROM market_data_price")
        assert {bool(is_filled) for (is_filled,) in cursor.fetchall()} == {True}
    assert_append_only()


def test_a_later_release_restores_an_older_backup_and_migrates_it(
    original, new_place, later_release
):
    place = new_place()
    done = place.processes.run("restore", original.file, "--json", **later_release)
    assert json.loads(done.stdout)["migrations"] == ["market_data.9999_later"]
    with place.entered():
        assert_upgraded(original)


def test_a_later_release_upgrades_in_place_and_this_one_then_keeps_off(
    original, new_place, later_release
):
    place = new_place()
    with place.entered():
        run("restore", original.file)
    seen = json.loads(place.processes.python(UPGRADE, FAIL_ONCE="1", **later_release))
    assert all("needs upgrading" in each and "closemark init" in each for each in seen["refusals"])
    assert seen["failed"] == "ZeroDivisionError()"
    assert "later" not in seen["columns"]
    assert seen["open"] == []
    assert seen["init"]["migrations"] == ["market_data.9999_later"]
    assert seen["verify"]["ok"]

    newer = r"newer release of Closemark: this one lacks its migration market_data\.9999_later"
    with place.entered():
        assert_upgraded(original)
        entries = Entry.objects.count()
        for command in (["init"], ["serve"], ["worker"], ["verify"], ["restore", original.file]):
            with pytest.raises(CommandError, match=f"This desk was written by a {newer}"):
                run(*command)
        assert Entry.objects.count() == entries
    with pytest.raises(CommandError, match=f"later.zip was written by a {newer}"):
        run("restore", place.processes.folder / "later.zip")


def test_only_these_commands_skip_the_check_of_the_release():
    ours = {name: app for name, app in get_commands().items() if (ROOT / app).is_dir()}
    commands = {name: load_command_class(app, name) for name, app in ours.items()}
    unchecked = {name for name, each in commands.items() if not getattr(each, "needs_desk", False)}
    no_desk = {"health", "new_key", "new_secrets", "verify_issue", "verify_pack"}
    assert unchecked - no_desk == {"demo", "init", "restore"}


def test_two_inits_at_once_make_one_desk_and_a_later_one_only_adds_to_its_catalogue(
    new_place, monkeypatch
):
    place, together, changing = new_place(), Barrier(2, timeout=60), schema.changing

    def init():
        with place.connected():
            run("init")

    with place.entered():
        with monkeypatch.context() as patch, ThreadPoolExecutor() as threads:
            patch.setattr(schema, "changing", lambda: (together.wait(), changing())[1])
            for started in [threads.submit(init), threads.submit(init)]:
                started.result()
        assert (SigningKey.objects.count(), Version.objects.count()) == (1, 1)
        assert triggers.unprotected_tables() == []

        shipped = json.loads(Version.objects.get().changes)
        shipped["series"]["lng-des-japan"]["name"] = "Renamed in a later release"
        shipped["ports"]["Newport"] = {"name": "Newport"}
        monkeypatch.setattr(services, "shipped_entries", lambda: shipped)
        run("init")
        added = json.loads(Version.objects.get(number=2).changes)
        assert [code for entries in added.values() for code in entries] == ["Newport"]
