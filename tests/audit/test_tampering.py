"""The triggers are dropped, and each protected table is changed in every way."""

import itertools
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal

import pytest
from django.db import DatabaseError, connection, transaction

from audit import ledger, signing
from audit.models import Checkpoint, Entry
from audit.verifying import desk as verifying
from audit.verifying.desk import verify
from common import triggers
from common.models import ExactDecimalField
from common.transactions import writing
from market_data.models import Price
from tests.audit.tampering import found, sql, tampering
from tests.desk import JAPAN
from tests.small_report import cut_down
from tests.snapshots import remembered

NUMBERS = itertools.count(1000)
AUDITED = verifying._audited_models


def other_value(field):
    """One that no row has, so that tables added later are covered without a word here."""
    number = next(NUMBERS)
    if field.is_relation:
        return invent(field.related_model).pk
    if isinstance(field, ExactDecimalField):
        return Decimal(number)
    return {
        "BinaryField": str(number).encode(),
        "BooleanField": True,
        "CharField": str(number)[-(field.max_length or 9) :],
        "TextField": str(number),
        "DateField": date(2000, 1, 1) + timedelta(days=number),
        "DateTimeField": datetime(2000, 1, 1, tzinfo=UTC) + timedelta(days=number),
        "TimeField": time(1, number % 60),
        "JSONField": [number],
    }.get(field.get_internal_type(), number)


@writing()
def invent(model):
    values = {
        field.attname: other_value(field)
        for field in model._meta.concrete_fields
        if not field.auto_created and (field.unique or not (field.null or field.has_default()))
    }
    return ledger.save(model(**values), "invented", actor=None, now=datetime.now(UTC))


def changes(model):
    """Each way to change a table, with the ids of which `verify` must name one."""
    rows = model._base_manager.order_by("pk")
    first, second, last = rows[0].pk, rows[1].pk, rows.last().pk
    table, key = model._meta.db_table, model._meta.pk.column
    unaudited = getattr(model, "unaudited", ())
    fields = [
        field
        for field in model._meta.concrete_fields
        if not (field.primary_key or field.is_relation or field.name in unaudited)
        and field.get_internal_type() != "BooleanField"
    ]

    spare = last + 1000 if isinstance(last, int) else other_value(model._meta.pk)

    def delete(comparison, pk):
        sql(f"DELETE FROM {table} WHERE {key} {comparison} %s", pk)

    def alter():
        rows.filter(pk=second).update(**{fields[-1].attname: other_value(fields[-1])})

    def insert():
        row = rows.get(pk=second)
        for field in model._meta.concrete_fields:
            if field in fields or (field.is_relation and field.unique):
                setattr(row, field.attname, other_value(field))
        row.pk = spare
        model._base_manager.bulk_create([row])

    def reorder():
        for old, new in [(first, spare), (second, first), (spare, second)]:
            sql(f"UPDATE {table} SET {key} = %s WHERE {key} = %s", new, old)

    yield alter, {second}
    yield lambda: delete("=", second), {second}
    yield insert, {spare}
    yield reorder, {first, second}
    yield lambda: delete(">=", second), {second}
    yield lambda: delete(">=", first), {first}


@pytest.fixture
@remembered
def published(desk):
    desk.import_prices("brent-dated,2017-01-12,,54.10", "brent-dated,2017-01-13,,54.37")
    cut_down(desk)
    desk.publish()
    return desk


def read_no_table_but(model, monkeypatch):
    """Reading the others takes most of the time. The ledger's own tables need them all."""

    def audited(*given):
        every = AUDITED(*given)
        return [model] if model in every else every

    monkeypatch.setattr(verifying, "_audited_models", audited)


def test_every_change_to_every_protected_table_is_caught(own_keys, published, monkeypatch):
    signing.rotate_key(now=published.now)
    models = triggers.protected_models().values()
    for model in models:
        while model._base_manager.count() < 2:
            invent(model)
    assert len(models) > 10
    assert verify().faults == []
    with tampering():
        for model in models:
            read_no_table_but(model, monkeypatch)
            for number, (change, ids) in enumerate(changes(model)):
                with transaction.atomic():
                    change()
                    named = {fault[:2] for fault in found()}
                    transaction.set_rollback(True)
                expected = {(model._meta.label_lower, str(pk)) for pk in ids}
                assert named & expected, f"Change {number} to {model.__name__} gave {named}"


def test_the_very_price_is_named_with_what_it_was(published):
    price = Price.objects.get(series=JAPAN, period="2017-02-H2")
    with tampering():
        Price.objects.filter(pk=price.pk).update(value=Decimal("9.560"))
        first = verify().faults[0]
        assert found() == [("market_data.price", str(price.pk), "altered")]
    assert f"{JAPAN} 2017-01-16 2017-02-H2: value was 9.550, and is 9.560" in first.detail
    with tampering():
        sql("DELETE FROM market_data_price WHERE sequence = %s", price.pk)
        assert f"as {JAPAN} 2017-01-16 2017-02-H2" in verify().faults[0].detail
    for column in ["value"] + ["date", "published_at"] * (connection.vendor == "sqlite"):
        with tampering():
            sql(
                f"UPDATE market_data_price SET {column} = '2017-13-45' WHERE sequence = %s",
                price.pk,
            )
            assert found() == [("market_data.price", str(price.pk), "altered")]


def test_an_honest_edit_does_not_hide_an_earlier_change(desk):
    deal = desk.record("deal", "9.55")
    sql("UPDATE market_data_observation SET price = '9.95'")
    expected = [("market_data.observation", str(deal.pk), "altered")]
    assert found() == expected
    deal.refresh_from_db()
    with writing():
        ledger.save(deal, "observation.amended", actor=None, now=desk.now)
    assert found() == expected


def test_an_entry_rewritten_with_its_leaf_is_named(desk):
    signing.sign_checkpoint(now=desk.now)
    entry = Entry.objects.get(pk=9)
    body = entry.body.replace('"reason":"', '"reason":"x')
    with tampering():
        Entry.objects.filter(pk=9).update(body=body, leaf=ledger.leaf_hash(body))
        assert found() == [("audit.entry", "9", "altered")]
        desk.record("deal", "9.55")
        signing.sign_checkpoint(now=desk.now)  # which must not make the change good
        assert found() == [("audit.entry", "9", "altered")]


def test_a_searchable_column_is_held_to_the_body(db):
    with tampering():
        Entry.objects.filter(pk=1).update(actor="someone")
        assert found() == [("audit.entry", "1", "altered")]


def test_only_an_outside_checkpoint_shows_a_history_cut_short_or_rebuilt(desk):
    with transaction.atomic():
        desk.record("deal", "9.55")
        kept = {"kept.txt": signing.sign_checkpoint(now=desk.now).note}
        assert found(outside=kept) == []
        transaction.set_rollback(True)
    assert found() == []
    assert found(outside=kept) == [("audit.entry", str(Entry.objects.count() + 1), "removed")]
    desk.record("deal", "9.95")
    signing.sign_checkpoint(now=desk.now)
    assert found() == []
    assert found(outside=kept) == [("checkpoint", "kept.txt", "contradicted")]


def test_a_ledger_stripped_of_its_checkpoints_fails(db):
    size = Checkpoint.objects.get().size
    with tampering():
        sql("DELETE FROM audit_checkpoint")
        sql("DELETE FROM audit_entry WHERE sequence > %s", size)
        assert found() == [("audit.checkpoint", "", "removed")]


def test_a_missing_trigger_is_noticed(db):
    postgresql = "ALTER TABLE market_data_price DISABLE TRIGGER append_only"
    sql(postgresql if connection.vendor != "sqlite" else "DROP TRIGGER market_data_price_no_delete")
    assert [fault[:3] for fault in verify().faults] == [
        ("table", "market_data_price", "unprotected")
    ]


@pytest.mark.parametrize("sequence", [1, 2], ids=["by id", "by series and date"])
def test_sqlite_replaces_no_row_unseen(desk, sequence):
    if connection.vendor != "sqlite":
        pytest.skip("only SQLite has INSERT OR REPLACE")
    desk.import_prices("brent-dated,2017-01-12,,54.10")
    names = [field.column for field in Price._meta.concrete_fields]
    values = [{"sequence": str(sequence), "value": "'99'"}.get(name, name) for name in names]
    replace = (
        f"INSERT OR REPLACE INTO market_data_price ({', '.join(names)}) "
        f"SELECT {', '.join(values)} FROM market_data_price"
    )
    with pytest.raises(DatabaseError, match="append-only"), transaction.atomic():
        sql(replace)
    with tampering():
        sql(replace)
        assert found()[0] == ("market_data.price", "1", "altered" if sequence == 1 else "removed")
