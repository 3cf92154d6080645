"""Gives a desk years of history, by copying one real day backwards inside the database.

The copies repeat that day's values, signatures and ledger entries, so the desk does not verify.
"""

import gc
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta
from itertools import count, islice

from django.apps import apps
from django.core.management.color import no_style
from django.db import connection, transaction
from django.db.models import Field, Min, Model

from audit.models import Entry
from audit.signing import sign_checkpoint
from benchmarks.days import BusyDay
from benchmarks.harness import say
from closemark.demo.build import build_demo
from closemark.demo.database import start_afresh
from closemark.demo.diary import DAILY
from closemark.management.commands.demo import COLLECT_AFTER
from common import triggers
from market_data.models import Price
from publishing.models import Edition

FOUNDED = datetime(2026, 3, 3, 0, 30, tzinfo=UTC)  # so that the real day has a survey issue
# What is copied, and the field that tells the real day's rows from the demo's.
COPIED = {
    "sources.Communication": "logged_at",
    "market_data.Observation": "recorded_at",
    "market_data.HistoricalObservation": "recorded_at",
    "assessments.Origin": "linked_at",
    "assessments.Ruling": "ruled_at",
    "assessments.Screening": "observation__recorded_at",
    "assessments.Signature": "signed_at",
    "assessments.Assessment": "prepared_at",
    "assessments.HistoricalAssessment": "prepared_at",
    "publishing.Issue": "published_at",
    "publishing.Edition": "published_at",
    "publishing.IssueFile": "edition__published_at",
    "jobs.Job": "done_at",
    "audit.Entry": "at",
    "market_data.Price": "published_at",
}


@dataclass(frozen=True)
class Made:
    """The keys of the rows that the real day added to a table."""

    after: int
    last: int

    def shifted(self, key: str) -> str:
        return f"{key} + day.number * {self.last - self.after}"


def found() -> None:
    """The demo, and then the real day."""
    gc.set_threshold(COLLECT_AFTER)
    start_afresh()
    build_demo(now=FOUNDED, days=1)
    BusyDay().publish()
    day = BusyDay()
    day.hear(call_by_call=True)
    day.publish()
    day.publish_the_other_reports()


def age(days: int) -> None:
    real, before = Edition.objects.filter(report=DAILY).order_by("-date", "revision")[:2]
    made = {}
    for label, field in COPIED.items():
        model = apps.get_model(label)
        rows = model._base_manager.filter(**{f"{field}__gt": before.published_at})
        if keys := list(rows.values_list("pk", flat=True)):
            made[model] = Made(min(keys) - 1, model._base_manager.latest("pk").pk)
    with _loading(list(made)):
        _list_days(real.date, days, made[Price])
        for model in made:
            say(f"  copying {model._meta.db_table}")
            _copy(model, made)
        say("  indexing")
    sign_checkpoint(now=real.published_at + timedelta(hours=1))
    tidy()


def tidy() -> None:
    """What autovacuum does on a working server. SQLite, as on a real desk, has no statistics."""
    if connection.vendor == "postgresql":
        _run("VACUUM ANALYZE")


@contextmanager
def _loading(models: list[type[Model]]) -> Iterator[None]:
    """With no triggers, indexes or foreign keys in the way, and all of them back afterwards."""
    triggers.remove()
    if connection.vendor == "sqlite":
        for setting in ("journal_mode=OFF", "synchronous=OFF", "cache_size=-1000000"):
            _run(f"PRAGMA {setting}")
    else:
        _run("SET maintenance_work_mem = '512MB'")
    pairs = [pair for model in models for pair in _drop_and_create(model._meta.db_table)]
    with connection.constraint_checks_disabled(), transaction.atomic():
        for drop, _ in pairs:
            _run(drop)
        yield
        for _, create in pairs:
            _run(create)
        for statement in connection.ops.sequence_reset_sql(no_style(), models):
            _run(statement)
    triggers.install()


def _drop_and_create(table: str) -> list[tuple[str, str]]:
    if connection.vendor == "sqlite":
        return _run(
            "SELECT 'DROP INDEX ' || name, sql FROM sqlite_master "
            f"WHERE type = 'index' AND sql IS NOT NULL AND tbl_name = '{table}'"
        )
    return _run(
        f"""SELECT format('ALTER TABLE {table} DROP CONSTRAINT %I', conname),
            format('ALTER TABLE {table} ADD CONSTRAINT %I %s', conname, pg_get_constraintdef(oid))
        FROM pg_constraint WHERE conrelid = '{table}'::regclass AND contype IN ('u', 'f')
        UNION ALL SELECT format('DROP INDEX %I', indexname), indexdef FROM pg_indexes
        WHERE tablename = '{table}' AND indexname NOT IN (SELECT conname FROM pg_constraint)"""
    )


def _list_days(on: date, days: int, prices: Made) -> None:
    """Temporary tables of the weekdays to fill, oldest first, and of their periods' labels."""
    founded = Edition.objects.aggregate(first=Min("date"))["first"]
    earlier = (founded - timedelta(n) for n in count(1))
    dates = sorted(islice((each for each in earlier if each.weekday() < 5), days))
    rows = [
        (number, (on - each).days, 12 * (on.year - each.year) + on.month - each.month)
        for number, each in enumerate(dates, 1)
    ]
    periods = set(Price.objects.filter(pk__gt=prices.after).values_list("period", flat=True))
    labels = [
        (back, each, _earlier(each, back)) for back in {r[2] for r in rows} for each in periods
    ]
    _run("CREATE TEMPORARY TABLE day (number integer PRIMARY KEY, days integer, months integer)")
    _run("CREATE TEMPORARY TABLE label (months integer, was text, now text, UNIQUE (months, was))")
    with connection.cursor() as cursor:
        cursor.executemany("INSERT INTO day VALUES (%s, %s, %s)", rows)
        cursor.executemany("INSERT INTO label VALUES (%s, %s, %s)", labels)


def _earlier(label: str, months: int) -> str:
    def moved(match: re.Match[str]) -> str:
        if not match[2]:
            return str(int(match[1]) - months // 12)
        year, month = divmod(12 * int(match[1]) + int(match[2]) - 1 - months, 12)
        return f"{year}-{month + 1:02}" + (f"-{min(int(match[3]), 28):02}" if match[3] else "")

    return re.sub(r"(\d{4})(?:-(\d\d)(?:-(\d\d))?)?", moved, label)


def _copy(model: type[Model], made: dict[type[Model], Made]) -> None:
    table, fields = model._meta.db_table, model._meta.concrete_fields
    real = f"SELECT * FROM {table} WHERE {model._meta.pk.column} > {made[model].after}"
    source = "day CROSS JOIN original"
    if model is Price:
        # Each series' latest date is copied, to the dates before any that the demo gave it.
        spans = "SELECT series, min(date) AS began, max(date) AS date FROM {} GROUP BY series"
        real = real.replace(" WHERE", f" JOIN ({spans.format(table)}) s USING (series, date) WHERE")
        source += " CROSS JOIN label"
    _run(f"CREATE TEMPORARY TABLE original AS {real} ORDER BY {model._meta.pk.column}")
    columns = ", ".join(f'"{field.column}"' for field in fields)
    values = ", ".join(_value(field, made) for field in fields)
    copying = f"INSERT INTO {table} ({columns}) SELECT {values} FROM {source} WHERE day.number = %s"
    if model is Price:
        copying += " AND label.months = day.months AND label.was = original.period"
        copying += f" AND {_days_back('original.date', 'date')} < original.began"
    if connection.vendor == "postgresql":
        _run("ANALYZE day, label, original")
    with connection.cursor() as cursor:
        cursor.executemany(copying, _run("SELECT number FROM day ORDER BY number"))
    _run("DROP TABLE original")


def _value(field: Field, made: dict[type[Model], Made]) -> str:
    column, kind = f'original."{field.column}"', field.get_internal_type()
    if field.primary_key:
        return made[field.model].shifted(column)
    if target := made.get(field.related_model):
        is_new = f"{column} > {target.after}"
        return f"CASE WHEN {is_new} THEN {target.shifted(column)} ELSE {column} END"
    if kind in ("DateField", "DateTimeField"):
        return _days_back(column, "date" if kind == "DateField" else "datetime")
    if field.name == "id":  # of the record, in its history
        return made[field.model.instance_type].shifted(column)
    if field.name in ("fingerprint", "idempotency_key"):
        return f"CASE {column} WHEN '' THEN '' ELSE substr(day.number || {column}, 1, 64) END"
    if (field.model, field.name) == (Entry, "record_id"):
        number = f"CAST({column} AS bigint)"
        cases = (
            f"WHEN '{model._meta.label_lower}' THEN CAST({each.shifted(number)} AS text)"
            for model, each in made.items()
        )
        return f"CASE original.record_type {' '.join(cases)} ELSE {column} END"
    if (field.model, field.name) == (Price, "period"):
        return "label.now"
    # No page reads an old issue's files, which would double the size.
    return f"substr({column}, 1, 0)" if kind == "BinaryField" else column


def _days_back(column: str, kind: str) -> str:
    if connection.vendor == "sqlite":
        return f"{kind}({column}, -day.days || ' days')"
    return f"{column} - day.days" + ("" if kind == "date" else " * interval '24 hours'")


def _run(sql: str) -> list:
    with connection.cursor() as cursor:
        cursor.execute(sql)
        return cursor.fetchall() if cursor.description else []
