"""The catalogue as YAML that people can read and edit.

Only `null`, `true` and `false` are special. All else is text until the entry's definition gives
it a type, so 0.10 keeps its digits, 16:30:00 is a time and `no` is a word.
"""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from catalogue.book import Catalogue
from catalogue.changing.guards import tidied
from catalogue.definitions import KINDS
from catalogue.differences import in_full
from catalogue.layers import Changes, definition, require_kinds
from common.canonical import plain_data
from common.refusals import Refusal

MOST_BYTES = 20_000_000
MOST_DEPTH = 20
WORDS = {"": None, "null": None, "true": True, "false": False}
HEADING = """\
# A Closemark catalogue. Importing it proposes whatever differs, for a second editor to approve.
# An entry that is left out stays as it is. To remove one, give it the value null.
"""


class Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):  # type: ignore[misc]
    yaml_implicit_resolvers: dict[str, Any] = {}

    def ignore_aliases(self, data: Any) -> bool:
        return True


Dumper.add_implicit_resolver("tag:yaml.org,2002:null", re.compile(r"(null|)\Z"), ["n", ""])
Dumper.add_implicit_resolver("tag:yaml.org,2002:bool", re.compile(r"(true|false)\Z"), ["t", "f"])
Dumper.add_representer(int, lambda dumper, number: dumper.represent_str(str(number)))


def as_yaml(value: Any) -> str:
    options: dict[str, Any] = {
        "sort_keys": False,
        "allow_unicode": True,
        "default_flow_style": None,
        "width": 100,
    }
    return yaml.dump(plain_data(value), Dumper=Dumper, **options)


def exported(catalogue: Catalogue) -> str:
    return HEADING + as_yaml({kind: getattr(catalogue, kind) for kind in KINDS})


def changes_in(content: bytes, catalogue: Catalogue) -> Changes:
    """The file's entries that differ from the catalogue's."""
    if len(content) > MOST_BYTES:
        raise Refusal(f"A catalogue file holds at most {MOST_BYTES // 1_000_000} MB.")
    document = from_yaml(content)
    if not isinstance(document, dict):
        raise Refusal(f"This is no catalogue file. One has sections such as: {', '.join(KINDS)}.")
    require_kinds(document)
    changes: Changes = {kind: {} for kind in document}
    for kind, entries in document.items():
        if not isinstance(entries or {}, dict):
            raise Refusal(f"Under {kind}, give each entry as its code, a colon and its figures.")
        for code, data in (entries or {}).items():
            entry = None if data is None else definition(kind, code, data, typed=True)
            if in_full(entry) != in_full(getattr(catalogue, kind).get(code)):
                changes[kind][code] = entry
    return tidied(changes)


def from_yaml(text: str | bytes) -> Any:
    """Builds only text, lists and mappings, from the parser's events."""
    try:
        events = yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        starts = (each for each in events if isinstance(each, yaml.DocumentStartEvent))
        documents = [_built(next(events), events, ()) for _ in starts]
    except (yaml.YAMLError, UnicodeError) as error:
        mark, problem = getattr(error, "problem_mark", None), getattr(error, "problem", "")
        where = f"Line {mark.line + 1}" if mark else "This"
        raise Refusal(f"{where} cannot be read as YAML: {problem or 'it is not text'}.") from None
    if len(documents) > 1:
        raise Refusal("This holds several documents. Remove the “---” between them.")
    return documents[0] if documents else None


def _built(event: Any, events: Iterator[Any], path: tuple[str, ...]) -> Any:
    if isinstance(event, yaml.AliasEvent) or event.tag:
        raise _refusal(event, path, "write the value out in full, with no * or ! short cut")
    if len(path) > MOST_DEPTH:
        raise _refusal(event, path[:2], "this is nested too deeply")
    if isinstance(event, yaml.ScalarEvent):
        return event.value if event.style else WORDS.get(event.value, event.value)
    items: list[Any] = []
    mapping: dict[str, Any] = {}
    while not isinstance(inner := next(events), yaml.CollectionEndEvent):
        if isinstance(event, yaml.SequenceStartEvent):
            items.append(_built(inner, events, (*path, str(len(items) + 1))))
        elif not isinstance(inner, yaml.ScalarEvent):
            raise _refusal(inner, path, "a name must be plain text")
        elif inner.value in mapping:
            raise _refusal(inner, path, f"“{inner.value}” is given twice")
        else:
            mapping[inner.value] = _built(next(events), events, (*path, inner.value))
    return items if isinstance(event, yaml.SequenceStartEvent) else mapping


def _refusal(event: Any, path: tuple[str, ...], fault: str) -> Refusal:
    within = f", in {' › '.join(path)}" if path else ""
    return Refusal(f"Line {event.start_mark.line + 1}{within}: {fault}.")
