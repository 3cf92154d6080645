from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime

import pytest
from django.db import DatabaseError, connection, transaction

from accounts.models import Organisation, User
from audit import ledger
from audit.conflicts import unchanged
from audit.models import Entry
from audit.selectors import entries_for
from common.refusals import Conflict, Refusal
from common.transactions import writing

NOW = datetime(2017, 1, 3, 9, tzinfo=UTC)


@writing()
def save(record, actor=None, reason=""):
    return ledger.save(record, "organisation.saved", actor=actor, now=NOW, reason=reason)


def is_gapless():
    numbers = sorted(Entry.objects.values_list("sequence", flat=True))
    return numbers == list(range(1, len(numbers) + 1))


def test_a_change_records_who_when_why_and_both_values(admin):
    record = save(Organisation(name="Old"))
    record.name = "New"
    save(record, admin, "Renamed")
    added, changed = entries_for(record)
    assert (added.actor, added.content["before"]) == ("(system)", None)
    assert (changed.actor, changed.at, changed.content["reason"]) == ("admin", NOW, "Renamed")
    assert changed.changes() == [("name", "Old", "New")]
    assert added.content["salt"] != changed.content["salt"]
    latest = record.history.first()
    assert (latest.history_user, latest.history_change_reason) == (admin, "Renamed")


def test_a_change_is_undone_when_its_entry_cannot_be_written(db):
    with pytest.raises(TypeError), writing():
        naive = datetime(2017, 1, 3)
        ledger.save(Organisation(name="Lost"), "x", actor=None, now=NOW, reason=naive)
    assert not Organisation.objects.exists()


def test_an_entry_is_undone_with_its_change_and_leaves_no_gap(db):
    count = Entry.objects.count()
    with pytest.raises(Refusal), writing():
        save(Organisation(name="Lost"))
        raise Refusal("No")
    save(Organisation(name="Kept"))
    assert Entry.objects.count() == count + 1
    assert is_gapless()


def test_writers_at_once_leave_no_gap(real_commits):
    def write(writer):
        try:
            for number in range(10):
                save(Organisation(name=f"{writer}-{number}"))
        finally:
            connection.close()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(write, range(4)))
    assert Entry.objects.filter(action="organisation.saved").count() == 40
    assert is_gapless()


def test_nothing_is_written_outside_a_transaction(real_commits):
    with pytest.raises(RuntimeError, match="inside writing"):
        ledger.write("x", actor=None, now=NOW)
    with pytest.raises(RuntimeError, match="inside writing"):
        ledger.save(Organisation(name="Unaudited"), "x", actor=None, now=NOW)
    assert not Organisation.objects.exists()


@pytest.mark.parametrize("sql", ["UPDATE audit_entry SET actor = 'x'", "DELETE FROM audit_entry"])
def test_the_database_refuses_to_alter_an_entry(db, sql):
    with pytest.raises(DatabaseError, match="append-only"), transaction.atomic():
        connection.cursor().execute(sql)


def test_people_are_never_deleted(admin):
    with pytest.raises(Refusal, match="never deleted"):
        admin.delete()
    assert User.objects.filter(pk=admin.pk).exists()


def test_the_second_editor_is_shown_what_the_first_changed(admin):
    record = save(Organisation(name="Old"))
    first = unchanged(record, 1)
    first.name = "New"
    save(first, admin)
    with pytest.raises(Conflict, match="admin at 09:00 UTC: name from “Old” to “New”") as caught:
        unchanged(record, 1)
    assert caught.value.version == 2
    assert unchanged(record, 2).name == "New"
