import base64
import hashlib
import json
import os
import resource
import signal
from zipfile import ZipFile

import pytest
from django.apps import apps
from django.core.management import CommandError
from django.db import connection

from accounts.services.people import add_user
from audit import keyring
from audit.models import Entry
from closemark import schema
from closemark.backup import archive, columns, saving, snapshot
from tests.commands import run, run_json


def exports():
    return list(Entry.objects.filter(action="backup.exported").order_by("pk"))


def during_backup(monkeypatch, action):
    """Acts once, after the snapshot is taken and before any table is read."""
    waiting, member = [action], archive.table_member

    def act(table):
        while waiting:
            waiting.pop()()
        return member(table)

    monkeypatch.setattr(archive, "table_member", act)


def test_it_holds_every_table_and_key_and_is_private_and_recorded(in_original):
    file = in_original.file
    tables = set(connection.introspection.table_names()) - {"django_migrations"}
    with ZipFile(file) as members:
        assert set(members.namelist()) == {
            "manifest.json",
            *(f"tables/{table}.jsonl" for table in tables),
            *(f"home/{name}" for name in in_original.keys),
        }
    assert len(in_original.keys) == 4
    assert file.stat().st_mode & 0o777 == 0o600
    digest = hashlib.sha256(file.read_bytes()[:-64]).hexdigest()
    assert exports()[0].content["after"]["sha256"] == in_original.summary["sha256"] == digest
    assert in_original.summary["rows"] == sum(map(len, in_original.contents.values()))
    assert in_original.summary["notes"] == []


def test_every_column_is_of_a_kind_that_a_backup_can_carry():
    for model in schema.tables_of(apps).values():
        assert all(map(columns.kind_of, columns.fields_of(model).values()))


def test_people_write_during_a_backup_and_none_of_that_is_in_it(in_original, tmp_path, monkeypatch):
    def write():
        with in_original.place.connected():
            add_user(actor=None, now=in_original.desk.now, username="latecomer", roles=["editor"])

    entries = Entry.objects.count()
    during_backup(monkeypatch, write)
    monkeypatch.setattr(snapshot, "PAGE_BYTES", 2000)
    run("backup", tmp_path / "desk.zip")
    with ZipFile(tmp_path / "desk.zip") as members:
        assert not any(b"latecomer" in members.read(name) for name in members.namelist())
        rows = members.read("tables/audit_entry.jsonl").splitlines()
    assert [json.loads(row)[0] for row in rows] == list(range(1, entries + 1))
    assert Entry.objects.filter(body__contains="latecomer").exists()


def test_keys_given_by_variables_are_included_and_named(
    in_original, tmp_path, monkeypatch, settings
):
    [key] = keyring.held()
    monkeypatch.setenv("CLOSEMARK_SIGNING_KEY", key.reveal())
    monkeypatch.setenv("CLOSEMARK_FEED_HOST_KEY", "base64:" + base64.b64encode(b"given").decode())
    settings.FEED_HOST_KEY = os.environ["CLOSEMARK_FEED_HOST_KEY"]
    settings.FEED_CERTIFICATE = str(tmp_path / "lost.pem")
    settings.SECRET_KEY = "another machine's"
    settings.HOME = tmp_path
    file = tmp_path / "desk.zip"
    file.write_bytes(in_original.file.read_bytes())
    given, lost, wrong = run_json("backup", file, "--replace")["notes"]
    assert "given by CLOSEMARK_FEED_HOST_KEY and CLOSEMARK_SIGNING_KEY" in given
    assert "lacks feed_certificate.pem" in lost
    assert "LACKS the desk's signing key or secret key" in wrong
    with ZipFile(file) as members:
        assert members.read("home/feed_host_key") == b"given"
        assert members.read(f"home/keys/{key.public.id.hex()}.key").decode().strip() == key.reveal()


def test_it_replaces_nothing_unasked(in_original, tmp_path, monkeypatch):
    notes = tmp_path / "notes.txt"
    notes.write_text("Mine")
    for arguments, cause in [
        ([notes], "already exists"),
        ([notes, "--replace"], "is not a backup"),
        ([tmp_path, "--replace"], "is a folder"),
        ([tmp_path / "absent" / "desk.zip"], "No such file or directory"),
    ]:
        with pytest.raises(CommandError, match=cause):
            run("backup", *arguments)
    during_backup(monkeypatch, lambda: (tmp_path / "late.zip").write_text("Mine"))
    with pytest.raises(CommandError, match="File exists"):
        run("backup", tmp_path / "late.zip")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["Mine", "Mine"]


def test_a_backup_that_runs_out_of_room_or_is_stopped_leaves_nothing(
    in_original, tmp_path, monkeypatch
):
    before, usual = exports(), resource.getrlimit(resource.RLIMIT_FSIZE)
    during_backup(monkeypatch, lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (9000, usual[1])))
    with pytest.raises(CommandError, match=r"File too large\. No backup was made"):
        try:
            run("backup", tmp_path / "desk.zip")
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, usual)
    during_backup(monkeypatch, lambda: signal.raise_signal(signal.SIGTERM))
    with pytest.raises(CommandError, match="Stopped"):
        run("backup", tmp_path / "desk.zip")
    assert list(tmp_path.iterdir()) == []
    assert exports() == before


def test_a_key_that_changes_as_the_snapshot_is_taken_stops_it(
    in_original, tmp_path, monkeypatch, settings
):
    def after_a_change(tables):
        settings.SECRET_KEY = "changed"
        return snapshot.snapshot(tables)

    monkeypatch.setattr(saving, "snapshot", after_a_change)
    with pytest.raises(CommandError, match="keys changed"):
        run("backup", tmp_path / "desk.zip")
