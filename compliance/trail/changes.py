"""Puts a ledger entry's values before and after into words."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from django.apps import apps
from django.db.models import Field, Model
from django.utils.text import capfirst

from audit.models import Entry
from catalogue.book import Catalogue
from common.wording import period_name

NAME_FIELDS = ("username", "name")
SERIES_FIELDS = ("series", "markets")
# Where a column's own name would tell a reader nothing.
LABELS = {
    "as_sent": "as the source sent it",
    "fit_json": "fit",
    "is_active": "active",
    "is_demo": "demo",
    "is_original": "original file",
    "terms_json": "terms",
    "user": "person",
    "word": "flag",
}

Names = dict[tuple[type[Model], Any], str]


@dataclass(frozen=True)
class Change:
    field: str
    before: str
    after: str


def with_changes(
    entries: Sequence[Entry], catalogue: Catalogue
) -> list[tuple[Entry, list[Change]]]:
    """Costs one query for each kind of record that the entries refer to."""
    names = _names(entries)
    return [(entry, list(_changes(entry, names, catalogue))) for entry in entries]


def record_name(entry: Entry) -> str:
    model = _model_of(entry)
    kind = capfirst(model._meta.verbose_name) if model else entry.record_type
    return f"{kind} {entry.record_id}"


def _changes(entry: Entry, names: Names, catalogue: Catalogue) -> Iterator[Change]:
    fields = {field.attname: field for field in fields_of(entry)}
    for column, *values in entry.changes():
        label = column.replace("_", " ")
        if field := fields.get(column):
            label = label_of(field)
            words = [_in_words(field, each, names, catalogue) for each in values]
            if words[0] != words[1]:  # two series, or two years' days, can share a name
                values = words
        before, after = (dict(_flattened(label, each)) for each in values)
        for path in before | after:
            if before.get(path, "") != after.get(path, ""):
                yield Change(path, before.get(path, ""), after.get(path, ""))


def label_of(field: "Field[Any, Any]") -> str:
    return LABELS.get(field.name) or str(field.verbose_name)


def _in_words(field: "Field[Any, Any]", value: Any, names: Names, catalogue: Catalogue) -> Any:
    if isinstance(value, list) and field.name in SERIES_FIELDS:
        return [_in_words(field, each, names, catalogue) for each in value]
    if isinstance(value, list | dict):
        return value
    if isinstance(field.related_model, type):
        return names.get((field.related_model, value), value)
    if field.name in SERIES_FIELDS and value in catalogue.series:
        return catalogue.series[value].name
    if field.name == "period" and value:
        return period_name(value)
    if field.name == "report" and value in catalogue.reports:
        return catalogue.reports[value].name
    return dict(field.flatchoices).get(value, value)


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
    model = _model_of(entry)
    return model._meta.fields if model else ()


def _model_of(entry: Entry) -> type[Model] | None:
    try:
        return apps.get_model(entry.record_type)
    except (LookupError, ValueError):  # no record, or a kind that no longer exists
        return None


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
