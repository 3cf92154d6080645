"""An honest desk passes, however it has grown."""

import json
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
from io import StringIO

import pytest
from django.core.management import CommandError, call_command
from django.db import connection
from django.test.utils import CaptureQueriesContext

from accounts.models import Organisation, User
from audit import ledger, signing, tree
from audit.models import Checkpoint, Entry
from audit.verifying import records
from audit.verifying.desk import verify
from common.transactions import writing
from proofs import merkle, notes
from proofs.checkpoints import TreeHead
from tests.audit.tampering import found, sql

NOW = datetime(2017, 1, 3, 9, tzinfo=UTC)


@writing()
def save(record):
    return ledger.save(record, "saved", actor=None, now=NOW)


def heads():
    stored = Checkpoint.objects.order_by("size")
    return [TreeHead.parse(notes.unverified_text(checkpoint.note)) for checkpoint in stored]


def leaves():
    return [merkle.leaf_hash(entry.body.encode()) for entry in Entry.objects.order_by("pk")]


def test_stored_proofs_hold_for_every_entry_and_checkpoint(db, monkeypatch):
    monkeypatch.setattr(signing, "STRIDE", 7)
    for count in (1, 30, 4):
        for number in range(count):
            save(Organisation(name=f"{count}-{number}"))
        signing.sign_checkpoint(now=NOW)
    signed, hashes = heads(), leaves()
    assert len(signed) > 6
    for position, head in enumerate(signed):
        new = {"size": head.size, "root": head.root}
        assert head.root == merkle.root_of(hashes[: head.size])
        for index in range(head.size):
            proof = tree.inclusion_proof(index + 1, head.size)
            assert merkle.is_included(hashes[index], index, proof, **new)
        for old in signed[: position + 1]:
            proof = tree.consistency_proof(old.size, head.size)
            assert merkle.is_consistent(old.size, old.root, proof, **new)
    assert verify().faults == []


def test_an_idle_desk_signs_nothing_new(db):
    save(Organisation(name="New"))
    assert signing.sign_checkpoint(now=NOW) == signing.sign_checkpoint(now=NOW)


def test_writers_at_once_leave_no_gap_no_fork_and_no_false_alarm(real_commits):
    def write(writer):
        try:
            record = Organisation()
            for number in range(15):
                record.name = f"{writer}-{number}"
                save(record)
                with writing():
                    batch = [Organisation(name=f"{record.name}-{each}") for each in "ab"]
                    ledger.add_batch(batch, "added", actor=None, now=NOW)
                signing.sign_checkpoint(now=NOW)
        finally:
            connection.close()

    with ThreadPoolExecutor(3) as pool:
        writers = [pool.submit(write, number) for number in range(3)]
        while not all(writer.done() for writer in writers):
            assert verify().faults == []
    assert [writer.exception() for writer in writers] == [None] * 3
    hashes = leaves()
    assert Entry.objects.order_by("pk").last().pk == len(hashes)
    assert all(head.root == merkle.root_of(hashes[: head.size]) for head in heads())
    assert verify().faults == []


def test_an_edit_between_two_reads_is_no_alarm(db, monkeypatch):
    waiting = [save(Organisation(name="Old"))]
    read = records.readable

    def edit_then_read(rows, ids):
        if rows.model is Organisation and waiting:
            waiting[0].name = "New"
            save(waiting.pop())
        return read(rows, ids)

    monkeypatch.setattr(records, "readable", edit_then_read)
    assert (found(), waiting) == ([], [])


def test_a_column_added_later_fails_no_old_entry(db, monkeypatch):
    with monkeypatch.context() as before_the_migration, writing():
        before_the_migration.setattr(User, "unaudited", (*User.unaudited, "email"))
        ledger.add_batch([User(username="batched")], "added", actor=None, now=NOW)
        save(User(username="single"))
    sql("UPDATE accounts_user SET email = 'filled@example.org'")
    assert found() == []


def test_a_row_from_a_batch_can_be_edited_but_only_through_the_ledger(db):
    with writing():
        ledger.add_batch([Organisation(name="A"), Organisation(name="B")], "x", actor=None, now=NOW)
    record = Organisation.objects.get(name="A")
    record.name = "C"
    save(record)
    assert found() == []
    Organisation.objects.filter(name="C").update(name="D")
    assert found() == [("accounts.organisation", str(record.pk), "altered")]


def test_no_query_reads_the_whole_ledger(db):
    with writing():
        for _ in range(1100):
            ledger.write("noted", actor=None, now=NOW)
    with CaptureQueriesContext(connection) as queries:
        assert verify().entries == Entry.objects.count()
    reads = [query["sql"] for query in queries if '"body"' in query["sql"]]
    with connection.cursor() as cursor:
        for read in reads:
            cursor.execute(read)
            assert len(cursor.fetchall()) <= 500
    assert len(reads) >= 3


def test_the_command_names_the_first_fault_and_fails(db):
    first, second = (save(Organisation(name=name)) for name in "AB")
    call_command("verify", stdout=(output := StringIO()))
    assert "All match" in output.getvalue()
    sql("UPDATE accounts_organisation SET name = name || 'x'")
    with pytest.raises(CommandError, match=f"accounts.organisation {first.pk}: altered"):
        call_command("verify", "--json", stdout=(output := StringIO()))
    report = json.loads(output.getvalue())
    assert report["ok"] is False
    assert [fault["record_id"] for fault in report["faults"]] == [str(first.pk), str(second.pk)]
