"""Puts a ledger entry's values before and after into words."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from django.apps import apps
from django.db.models import Field, Model

from audit.models import Entry

NAME_FIELDS = ("username", "name")

Names = dict[tuple[type[Model], Any], str]


@dataclass(frozen=True)
class Change:
    field: str
    before: str
    after: str


def with_changes(entries: Sequence[Entry]) -> list[tuple[Entry, list[Change]]]:
    """Costs one query for each kind of record that the entries refer to."""
    names = _names(entries)
    return [(entry, list(_changes(entry, names))) for entry in entries]


def _changes(entry: Entry, names: Names) -> Iterator[Change]:
    relations = _relations(entry)
    for field, *values in entry.changes():
        if model := relations.get(field):
            field = field.removesuffix("_id")
            values = [names.get((model, pk), pk) for pk in values]
        before, after = (dict(_flattened(field.replace("_", " "), each)) for each in values)
        for path in before | after:
            if before.get(path, "") != after.get(path, ""):
                yield Change(path, before.get(path, ""), after.get(path, ""))


def _flattened(path: str, value: Any) -> Iterator[tuple[str, str]]:
    if isinstance(value, dict):
        for key, item in value.items():
            yield from _flattened(f"{path} › {key}", item)
    elif isinstance(value, list) and any(isinstance(item, dict | list) for item in value):
        yield from _flattened(path, dict(enumerate(value, 1)))
    elif isinstance(value, list):
        yield path, ", ".join(_word(item) or "blank" for item in value)
    else:
        yield path, _word(value)


def _word(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "" if value is None else str(value)


def fields_of(entry: Entry) -> Sequence["Field[Any, Any]"]:
    try:
        return apps.get_model(entry.record_type)._meta.fields
    except (LookupError, ValueError):  # no record, or a kind that no longer exists
        return ()


def _relations(entry: Entry) -> dict[str, type[Model]]:
    fields = fields_of(entry)
    return {f.attname: f.related_model for f in fields if isinstance(f.related_model, type)}


def _names(entries: Sequence[Entry]) -> Names:
    """Today's names. Each keeps its number, which is what the entry recorded."""
    wanted: dict[type[Model], set[Any]] = defaultdict(set)
    for entry in entries:
        relations = _relations(entry)
        for field, *values in entry.changes():
            if field in relations:
                wanted[relations[field]].update(pk for pk in values if pk is not None)
    names: Names = {}
    for model, keys in wanted.items():
        if field := next((f.name for f in model._meta.fields if f.name in NAME_FIELDS), ""):
            for pk, name in model._base_manager.filter(pk__in=keys).values_list("pk", field):
                names[model, pk] = f"{name} (no. {pk})"
    return names
