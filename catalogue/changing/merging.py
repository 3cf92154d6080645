"""Carries a proposal's edits over to entries that have moved since it was written."""

from typing import Any

from catalogue.book import Catalogue
from catalogue.differences import in_full
from catalogue.layers import Changes, with_changes

ABSENT = object()


class Clash(Exception):
    """Both sides changed one figure. Its arguments are the entry's kind and code."""


def carried_over(changes: Changes, base: Catalogue, onto: Catalogue, *, force: bool) -> Changes:
    """With `force`, the proposal wins where both changed a figure."""
    sides = (base, with_changes(base, changes), onto)
    carried: Changes = {kind: {} for kind in changes}
    for kind, entries in changes.items():
        for code in entries:
            was, ours, theirs = (in_full(getattr(each, kind).get(code)) for each in sides)
            try:
                carried[kind][code] = _merged(was, ours, theirs, force)
            except Clash:
                raise Clash(kind, code) from None
    return carried


def _merged(was: Any, ours: Any, theirs: Any, force: bool, name: str = "") -> Any:
    if ours == was:
        return theirs
    if theirs in (was, ours):
        return ours
    if all(isinstance(each, dict) for each in (was, ours, theirs)):
        merged = {}
        for key in theirs | ours:
            old, mine, other = (each.get(key, ABSENT) for each in (was, ours, theirs))
            merged[key] = _merged(old, mine, other, force, key)
        return {key: value for key, value in merged.items() if value is not ABSENT}
    if name == "closures":  # each stands by itself, so both sides' edits apply
        kept = [each for each in theirs if each in ours or each not in was]
        return kept + [each for each in ours if each not in was and each not in kept]
    if force:
        return ours
    raise Clash
