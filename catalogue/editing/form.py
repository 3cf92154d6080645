"""A form for any definition, made from its type, so a new field is editable at once."""

from collections.abc import Callable, Collection, Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from django import forms
from msgspec import inspect

from catalogue.differences import STEP, in_full
from catalogue.editing.fields import PROSE, field_for, seen_field
from catalogue.editing.wording import label_of
from common.canonical import plain_data

Reader = Callable[[], Any]  # gives one part of the definition, as it was filled in
Path = tuple[str, ...]
BLANKS: tuple[object, ...] = (None, "", [], {})


class Group(NamedTuple):
    title: str
    fields: list[forms.BoundField]
    is_spare: bool


@lru_cache
def type_of(annotation: Any) -> inspect.Type:
    return inspect.type_info(annotation)


def choices_in(kind: inspect.Type) -> list[inspect.StructType]:
    """The definitions that a value of this type can be."""
    members = kind.types if isinstance(kind, inspect.UnionType) else (kind,)
    return [each for each in members if isinstance(each, inspect.StructType)]


def struct_for(kind: inspect.Type, value: Any) -> inspect.StructType | None:
    choices = choices_in(kind)
    if len(choices) == 1:
        return choices[0]
    return next((each for each in choices if (value or {}).get(each.tag_field) == each.tag), None)


class DefinitionForm(forms.Form):
    """`value` is plain data with its defaults. Its `fixed` fields pass through unchanged."""

    seen = seen_field()

    def __init__(
        self, data: Any, kind: inspect.Type, value: Any, fixed: Collection[Path] = (), **more: Any
    ) -> None:
        super().__init__(data, **more)
        self.fixed = fixed
        self._groups: dict[Path, list[str]] = {}
        self._spare: set[Path] = set()
        self._reader = self._add((), kind, value)

    def groups(self) -> Iterator[Group]:
        for path, names in self._groups.items():
            title = STEP.join(label_of(step) for step in path if step != "rules" or len(path) == 1)
            is_spare = any(path[: len(each)] == each for each in self._spare)
            yield Group(title, [self[name] for name in names], is_spare)

    def _add(self, path: Path, kind: inspect.Type, value: Any) -> Reader:
        if path in self.fixed:
            return lambda: value
        optional = isinstance(kind, inspect.UnionType) and kind.includes_none
        if struct := struct_for(kind, value):
            return self._add_struct(path, struct, value, optional=optional)
        if isinstance(kind, inspect.UnionType) and optional and len(kind.types) == 2:
            kind = next(each for each in kind.types if not isinstance(each, inspect.NoneType))
        item_type = kind.item_type if isinstance(kind, inspect.VarTupleType) else None
        if isinstance(item_type, inspect.StructType):
            return self._add_rows(path, item_type, value or [])
        name = "-".join(path) or "value"
        self.fields[name] = field_for(path[-1] if path else name, kind, value)
        self._groups.setdefault(path[:-1], []).append(name)
        return lambda: self._read(name, optional)

    def _read(self, name: str, optional: bool) -> Any:
        value = plain_data(self.cleaned_data.get(name))
        if isinstance(value, str):
            value = value.replace("\r\n", "\n")
        return None if optional and value in BLANKS else value

    def _add_struct(
        self, path: Path, struct: inspect.StructType, value: Any, *, optional: bool
    ) -> Reader:
        """One that is optional is left out if it is untouched, or if what it needs is emptied."""
        if optional and value is None:
            self._spare.add(path)
        stated = _defaults(struct) | (value or {})
        first = len(self.fields)
        readers = {
            each.name: self._add((*path, each.name), each.type, stated.get(each.name))
            for each in struct.fields
        }
        names = list(self.fields)[first:]
        needed = [each.name for each in struct.fields if each.required]

        def read() -> Any:
            if optional and value is None and not any(map(self._is_touched, names)):
                return None
            if (
                optional
                and value
                and all(self._is_blank((*path, name)) for name in needed or readers)
            ):
                return None
            parts = {name: reader() for name, reader in readers.items()}
            self._require(path, struct, parts)
            tag = {struct.tag_field: struct.tag} if struct.tag_field else {}
            nulls = _nullable(struct)
            return tag | {
                key: part for key, part in parts.items() if part is not None or key in nulls
            }

        return read

    def _is_touched(self, name: str) -> bool:
        field = self[name]
        sent, shown = (
            "" if each is None or each is False else str(each)
            for each in (field.data, field.initial)
        )
        return sent.split() != shown.split()

    def _is_blank(self, path: Path) -> bool:
        within = (name for name in self.fields if f"{name}-".startswith("-".join((*path, ""))))
        return all(self.cleaned_data.get(name) in BLANKS for name in within)

    def _require(self, path: Path, struct: inspect.StructType, parts: dict[str, Any]) -> None:
        for each in struct.fields:
            name = "-".join((*path, each.name))
            needed = each.required and each.name not in (*PROSE, *_nullable(struct))
            if needed and name in self.fields and parts[each.name] in (None, ""):
                self.add_error(name, "Fill this in.")

    def _add_rows(self, path: Path, struct: inspect.StructType, rows: list[Any]) -> Reader:
        """There is one spare row, and a row that is emptied is dropped."""
        readers = [
            self._add_struct((*path, str(place)), struct, row, optional=True)
            for place, row in enumerate([*rows, None], 1)
        ]
        return lambda: [row for reader in readers if (row := reader()) is not None]

    def clean(self) -> None:
        if not self.errors:
            self.stated = self._reader()


def _nullable(struct: inspect.StructType) -> set[str]:
    return {each.name for each in struct.fields if getattr(each.type, "includes_none", False)}


def _defaults(struct: inspect.StructType) -> dict[str, Any]:
    return {
        each.name: in_full(
            each.default_factory() if callable(each.default_factory) else each.default
        )
        for each in struct.fields
        if not each.required
    }
