"""Fits a change among the versions that came after its author looked, or apply after it."""

import json
from datetime import date

from django.db.models import Q

from catalogue.book import Catalogue
from catalogue.changing.guards import tidied
from catalogue.changing.merging import Clash, carried_over
from catalogue.differences import differences_from
from catalogue.layers import Changes
from catalogue.models import Version
from catalogue.selectors import catalogue_on
from common.refusals import Conflict


def rebased(changes: Changes, base: Catalogue, onto: Catalogue, *, blaming: Q) -> Changes:
    """Where both changed a figure, the refusal names the version among `blaming` that did."""
    try:
        return tidied(carried_over(changes, base, onto, force=False))
    except Clash as clash:
        kind, code = clash.args
        require_untouched({kind: {code: None}}, blaming)
        raise


def undated(changes: Changes, start: date) -> Changes:
    """All but holidays and closures, which bear their own dates and so may come in any order."""
    found = {kind: entries for kind, entries in changes.items() if kind != "calendars"}
    differences = differences_from(catalogue_on(start), {"canals": changes.get("canals", {})})
    altered = {each.code for each in differences if not each.field.startswith("closures")}
    return found | {"canals": dict.fromkeys(altered)}


def carried_forward(changes: Changes, start: date) -> dict[date, Changes]:
    """What each later version of these entries must become, to keep both itself and this."""
    base, found = catalogue_on(start), {}
    later = touching(changes, Q(effective_date__gt=start))
    for day in sorted({version.effective_date for version, _ in later if version.effective_date}):
        codes = {code for version, code in later if version.effective_date == day}
        touched = {
            kind: {code: data for code, data in entries.items() if code in codes}
            for kind, entries in changes.items()
        }
        found[day] = rebased(touched, base, catalogue_on(day), blaming=Q(effective_date__gt=start))
    return found


def require_untouched(changes: Changes, among: Q) -> None:
    for version, code in touching(changes, among):
        start = f" from {version.effective_date}" if version.effective_date else ""
        raise Conflict(
            f"{version} changes {code}{start}: “{version.reason}”. "
            "Look at it as it now stands, and put your change forward from that date or later."
        )


def touching(changes: Changes, among: Q) -> list[tuple[Version, str]]:
    return [
        (version, code)
        for version in Version.objects.filter(among).order_by("-number")
        for kind, entries in json.loads(version.changes).items()
        for code in entries.keys() & changes.get(kind, {}).keys()
    ]
