"""Carries a proposal's edits over to entries that have moved since it was written."""

from typing import Any

from catalogue.book import Catalogue
from catalogue.selectors import Changes
from common.canonical import plain_data


class Clash(Exception):
    """Both sides changed one figure of the entry with this code."""


def carried_over(changes: Changes, base: Catalogue, onto: Catalogue, *, force: bool) -> Changes:
    """With `force`, the proposal wins where both changed a figure."""
    carried: Changes = {kind: {} for kind in changes}
    for kind, entries in changes.items():
        for code, ours in entries.items():
            was, theirs = (plain_data(getattr(each, kind).get(code)) for each in (base, onto))
            try:
                carried[kind][code] = _merged(was, ours, theirs, force)
            except Clash:
                raise Clash(kind, code) from None
    return carried


def _merged(was: Any, ours: Any, theirs: Any, force: bool) -> Any:
    if ours == was:
        return theirs
    if theirs in (was, ours):
        return ours
    if all(isinstance(each, dict) for each in (was, ours, theirs)):
        merged = {
            name: _merged(was.get(name), ours.get(name), theirs.get(name), force)
            for name in theirs | ours
        }
        return {name: value for name, value in merged.items() if value is not None}
    if force:
        return ours
    raise Clash
