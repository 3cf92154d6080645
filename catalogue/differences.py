"""A change as people read it: each figure that it alters, before and after."""

import json
import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import msgspec

from catalogue.book import Catalogue
from catalogue.layers import Changes, with_changes
from catalogue.models import Change
from catalogue.selectors import catalogue_on
from common.canonical import plain_data

STEP = " › "
SHORT_LIST = 6  # a longer one shows only what leaves it and what joins it
HYPHENATED = re.compile(r"\w+(?:-\w+(?:\.\d+)?)+")  # a code of one word could be ordinary text


class Difference(NamedTuple):
    kind: str
    code: str
    field: str
    before: str  # "" where there was nothing
    after: str


def differences(change: Change) -> list[Difference]:
    """Against the catalogue that its author saw, so it reads the same for ever."""
    catalogue = catalogue_on(change.effective_date, version=change.based_on_id)
    return differences_from(catalogue, json.loads(change.changes))


def catalogue_of(change: Change) -> Catalogue:
    """As its author meant it to be."""
    seen = catalogue_on(change.effective_date, version=change.based_on_id)
    return with_changes(seen, json.loads(change.changes))


def by_name(rows: Iterable[Difference], catalogue: Catalogue) -> list[Difference]:
    """For the public. A series keeps its code beside its name, since data files go by that."""

    def entry(row: Difference) -> str:
        name = getattr(getattr(catalogue, row.kind).get(row.code), "name", row.code)
        return f"{name} ({row.code})" if row.kind == "series" and name != row.code else name

    def name_of(word: re.Match[str]) -> str:
        series = catalogue.series.get(word[0])
        return series.name if series else word[0]

    def named(row: Difference, text: str) -> str:
        return text if row.field == "code" else HYPHENATED.sub(name_of, text)

    return [
        row._replace(code=entry(row), before=named(row, row.before), after=named(row, row.after))
        for row in rows
    ]


def differences_from(catalogue: Catalogue, changes: Changes) -> list[Difference]:
    changed = with_changes(catalogue, changes)
    found = []
    for kind, entries in changes.items():
        for code in entries:
            before, after = (getattr(each, kind).get(code) for each in (catalogue, changed))
            if before is not None and after is None:
                found.append(Difference(kind, code, "", "in the catalogue", "removed"))
            elif before is None:
                found += [Difference(kind, code, *row) for row in compared(None, plain_data(after))]
            else:
                rows = compared(in_full(before), in_full(after))
                found += [Difference(kind, code, *row) for row in rows]
    return found


def in_full(value: Any) -> Any:
    """Plain data with its defaults, which are otherwise left out."""
    if isinstance(value, msgspec.Struct):
        config = value.__struct_config__
        tag = {config.tag_field: config.tag} if config.tag_field else {}
        return tag | {name: in_full(item) for name, item in msgspec.structs.asdict(value).items()}
    if isinstance(value, dict):
        return {str(key): in_full(item) for key, item in value.items()}
    if isinstance(value, tuple):
        return [in_full(item) for item in value]
    return plain_data(value)


def compared(before: Any, after: Any, *path: str) -> Iterator[tuple[str, str, str]]:
    if before == after:
        return
    field = STEP.join(path).replace("_", " ")
    if isinstance(before or {}, dict) and isinstance(after or {}, dict) and (before or after):
        before, after = before or {}, after or {}
        for name in before | after:
            yield from compared(before.get(name), after.get(name), *path, name)
    elif (one := _titled(before)) is not None and (other := _titled(after)) is not None:
        yield from compared(one, other, *path)
        if [name for name in one if name in other] != [name for name in other if name in one]:
            yield field, "", "in another order"
    elif isinstance(before, list) and isinstance(after, list) and len(before) > SHORT_LIST:
        left, joined = _lacking(before, after), _lacking(after, before)
        notes = [f"without {left}" if left else "", f"with {joined}" if joined else ""]
        yield field, f"{len(before)} listed", "; ".join(filter(None, notes)) or "in another order"
    elif shown(before) or shown(after):
        yield field, shown(before), shown(after)


def _titled(items: Any) -> dict[str, Any] | None:
    """A list of tables, by title."""
    titled: dict[str, Any] = {}
    if not isinstance(items, list | tuple | None):
        return None
    for item in items or ():
        if not (isinstance(item, dict) and "title" in item):
            return None
        title = item["title"]
        while title in titled:
            title += " (another)"
        titled[title] = item
    return titled


def _lacking(items: list[Any], others: list[Any]) -> str:
    return shown([item for item in items if item not in others])


def shown(value: Any) -> str:
    match value:
        case None:
            return ""
        case bool():
            return "yes" if value else "no"
        case list() | tuple():
            return "; ".join(map(shown, value))
        case dict():
            stated = ((name.replace("_", " "), shown(item)) for name, item in value.items())
            return ", ".join(f"{name} {text}" for name, text in stated if text)
    return str(value)
