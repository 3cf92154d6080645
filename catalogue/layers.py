"""A catalogue is layers of changes, each of which replaces whole entries. No database."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import msgspec

from catalogue.book import Catalogue
from catalogue.definitions import KINDS
from common.refusals import Refusal
from methodology.errors import MethodologyError

Changes = dict[str, dict[str, Any]]


def assemble(version: int, layers: Iterable[Changes], onto: Catalogue | None = None) -> Catalogue:
    merged: Changes = {kind: {} for kind in KINDS}
    for changes in layers:
        for kind, entries in changes.items():
            merged[kind].update(entries)
    base = onto or Catalogue(version, **{kind: {} for kind in KINDS})
    return replace(with_changes(base, merged), version=version)


def with_changes(catalogue: Catalogue, changes: Changes) -> Catalogue:
    """The catalogue as it would be. Nothing is stored."""
    changed = {kind: dict(getattr(catalogue, kind)) for kind in changes}
    for kind, entries in changes.items():
        for code, data in entries.items():
            if data is None:
                changed[kind].pop(code, None)
            else:
                changed[kind][code] = definition(kind, code, data)
    return replace(catalogue, **changed)  # type: ignore[arg-type]


def definition(kind: str, code: str, data: Any, *, typed: bool = False) -> Any:
    """In `typed` data, a whole number may be text."""
    try:
        return msgspec.convert(data, KINDS[kind], str_keys=True, strict=not typed)
    except (msgspec.ValidationError, MethodologyError) as error:
        raise Refusal(f"The catalogue's {kind} entry “{code}” is not valid: {error}") from None


def require_kinds(changes: Changes) -> None:
    if unknown := changes.keys() - KINDS.keys():
        raise Refusal(f"The catalogue has no {min(unknown)}. It has: {', '.join(KINDS)}.")
