import io
import json
import signal
from copy import copy
from datetime import timedelta

import pytest
from django.core.management import CommandError
from django.db import connection
from django.test import Client, override_settings

from audit.keychecks import require_desk_keys
from audit.models import Entry
from catalogue.selectors import this_desk
from closemark import schema
from closemark.backup.loading import Unfit, load
from jobs import outbox
from jobs.models import Job
from publishing.models import Issue
from tests.accounts.helpers import CODE, code_for, is_in, try_password
from tests.backup.places import assert_append_only, contents
from tests.backup.repacking import member, repacked
from tests.commands import run, run_json
from tests.processes import require_postgresql

JOBS = "tables/jobs_job.jsonl"
KILLED_BEFORE_COMMIT = """
import os, signal
from django.core.management import call_command
from closemark.backup import keys

install = keys.install
keys.install = lambda restored: (install(restored), os.kill(os.getpid(), signal.SIGKILL))
call_command("restore", {file!r})
"""


def assert_same_as(original, *, more_entries):
    found = contents()
    added = Entry.objects.order_by("pk")[len(original.contents["audit_entry"]) :]
    assert [entry.action for entry in added] == more_entries
    for entry in added:
        del found["audit_entry"][entry.pk]
    assert found == original.contents


def with_job(original, tmp_path, **changes):
    """A copy of the backup in which the first job has these values."""
    columns = json.loads(member(original.file, "manifest.json"))["tables"]["jobs_job"]["columns"]
    first, rest = member(original.file, JOBS).split(b"\n", 1)
    row = dict(zip(columns, json.loads(first), strict=True)) | changes
    rows = json.dumps(list(row.values())).encode() + b"\n" + rest
    return repacked(original.file, tmp_path / "changed.zip", {JOBS: rows}, database="sqlite")


def test_after_init_and_a_killed_try_the_desk_is_restored_and_carries_on(original, new_place):
    place = new_place()
    with place.entered():
        run("init", "--name", "Bare")
        outbox.sweep(original.desk.now)  # it has been served, but never used
        bare = contents()
    code = KILLED_BEFORE_COMMIT.format(file=str(original.file))
    assert place.processes.run("shell", "-c", code, check=False).returncode == -signal.SIGKILL
    with place.entered():
        assert contents() == bare
        assert run_json("restore", original.file)["sha256"] == original.summary["sha256"]
    assert place.keys() == original.keys
    assert {(place.home / name).stat().st_mode & 0o777 for name in original.keys} == {0o600}

    with place.entered(), override_settings(**original.mail), original.server.up():
        assert_same_as(original, more_entries=["backup.restored"])
        assert_append_only()
        require_desk_keys()
        assert this_desk().is_demo
        try_password("amal", original.password, browser := Client())
        assert not is_in(browser)
        browser.post(CODE, {"code": code_for(original.secret, steps_ahead=1)})
        assert is_in(browser)
        assert Client().get("/api/v1/issues/", headers=original.headers).json()["results"]

        assert len(original.server.to("amal@example.org")) == 1
        desk = copy(original.desk)
        outbox.drain(desk.now)
        assert Issue.objects.get(pk=original.waiting.pk).published_at
        desk.go_to(desk.date + timedelta(1))
        desk.record("deal", "9.70")
        desk.publish()
        subjects = [message["Subject"] for message in original.server.to("amal@example.org")]
        assert len(subjects) == len(set(subjects)) == 3
        run("verify")
        run("replay")

        last = Entry.objects.latest("pk")
        with pytest.raises(CommandError, match="already holds a desk's data"):
            run("restore", original.file)
        assert Entry.objects.latest("pk") == last


def test_from_postgresql_to_sqlite_and_back_nothing_changes(original, new_place, tmp_path):
    require_postgresql()
    file, entries = original.file, []
    for vendor in ("sqlite", "postgresql"):
        place = new_place(vendor)
        with place.entered():
            run("restore", file)
        with place.entered():
            entries.append("backup.restored")
            assert_same_as(original, more_entries=entries)
            assert_append_only()
            # SQLite compares times as text, so they must be spelled as Django spells them.
            for job in Job.objects.all():
                assert Job.objects.filter(pk=job.pk, due_at=job.due_at).exists()
            run("backup", file := tmp_path / f"{vendor}.zip")
            assert Job.objects.create(arguments={}, due_at=job.due_at).pk > job.pk
            run("verify")


def test_a_new_sqlite_database_is_its_owners_alone(new_place):
    with new_place("sqlite").connected() as place, schema.changing():
        assert (place.home / "desk.sqlite3").stat().st_mode & 0o777 == 0o600


def test_sqlite_keeps_what_only_it_can_hold(original, new_place, tmp_path, monkeypatch):
    file = with_job(original, tmp_path, error="a\0b", arguments=r'["\u0000", "\ud800"]')
    monkeypatch.setenv("CLOSEMARK_SECRET_KEY", "another key, of this machine's own choosing, " * 2)
    with new_place("sqlite").entered():
        [note] = run_json("restore", file)["notes"]
        job = Job.objects.earliest("pk")
        run("backup", tmp_path / "again.zip")
    assert "CLOSEMARK_SECRET_KEY differs" in note
    assert (job.error, job.arguments) == ("a\0b", ["\0", "\ud800"])
    assert rb'"a\u0000b"' in member(tmp_path / "again.zip", JOBS)


def test_postgresql_refuses_what_it_cannot_hold_exactly(in_original, new_place, tmp_path):
    cause = "cannot hold jobs_job exactly: in the error of row 1, it holds a NUL"
    with new_place("postgresql").entered():
        with pytest.raises(CommandError, match=cause):
            run("restore", with_job(in_original, tmp_path, error="a\0b"))
        assert connection.introspection.table_names() == []
    for row, cause in [
        ({"handler": "a" + " " * 100}, "in the handler of row 99, it is longer than the 100"),
        ({"arguments": r'"\u0000"'}, "unsupported Unicode escape"),
    ]:
        with pytest.raises(Unfit, match=cause):
            list(load(Job, ["id", *row], io.BytesIO(json.dumps([99, *row.values()]).encode())))


def test_rows_that_do_not_fit_their_manifest_leave_nothing(original, new_place, tmp_path):
    tables = json.loads(member(original.file, "manifest.json"))["tables"]
    renamed = tables | {"jobs_job": {"columns": ['id"); --'], "rows": 0}}
    place = new_place("sqlite")
    with place.entered():
        keys = place.keys()
        for members, manifest, cause in [
            ({JOBS: ""}, {}, "jobs_job has 0 rows"),
            ({}, {"tables": renamed}, "'jobs_job' is not as its migrations describe it"),
        ]:
            with pytest.raises(CommandError, match=cause):
                run("restore", repacked(original.file, tmp_path / "bad.zip", members, **manifest))
        assert connection.introspection.table_names() == []
    assert place.keys() == keys
