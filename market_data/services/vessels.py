import re
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any

from accounts.access import require
from accounts.models import RECORDERS, User
from audit import ledger
from audit.conflicts import unchanged
from common.refusals import Refusal
from common.transactions import writing
from market_data.models import Vessel
from market_data.services.checks import fill, optional_line, within
from sources.names import fold
from sources.services.checks import one_line
from tabular.cells import parse_integer
from tabular.errors import TableError

CAPACITIES = (100, 500_000)  # m³
YEARS = (1940, 2100)
TEXTS = ("owner", "builder", "containment", "type", "propulsion")


@dataclass(frozen=True, kw_only=True)
class VesselDetails:
    name: str
    imo: str = ""
    owner: str = ""
    builder: str = ""
    capacity: int | None = None
    containment: str = ""
    type: str = ""
    propulsion: str = ""
    built: int | None = None


@writing()
def add_vessel(*, actor: User, now: datetime, details: VesselDetails) -> Vessel:
    require(actor, *RECORDERS)
    vessel = Vessel(**vars(cleaned(details)))
    _require_distinct(vessel)
    return ledger.save(vessel, "vessel.added", actor=actor, now=now)


@writing()
def edit_vessel(
    *, actor: User, now: datetime, vessel: Vessel, version: int, details: VesselDetails
) -> Vessel:
    require(actor, *RECORDERS)
    vessel = unchanged(vessel, version)
    if not fill(vessel, cleaned(details)):
        raise Refusal("Nothing was changed.")
    _require_distinct(vessel)
    return ledger.save(vessel, "vessel.edited", actor=actor, now=now)


def cleaned(details: VesselDetails) -> VesselDetails:
    within(details.capacity, *CAPACITIES, field="capacity")
    within(details.built, *YEARS, field="built")
    texts: dict[str, Any] = {
        name: optional_line(_unwrapped(getattr(details, name)), f"the {name}", field=name)
        for name in TEXTS
    }
    name = one_line(_unwrapped(details.name), "the vessel's name", field="name")
    return replace(details, name=name, imo=_imo(details.imo), **texts)


def _unwrapped(text: str) -> str:
    """A line that broke after a word's hyphen joins up again with no space."""
    return re.sub(r"(?<=\w-) *[\r\n]\s*", "", text)


def _imo(text: str) -> str:
    """The last of its seven digits checks the others."""
    digits = fold(text).removeprefix("imo").strip()
    if not digits:
        return ""
    with suppress(TableError):  # a spreadsheet may have written it as a number: 9,443,401
        digits = str(parse_integer(digits))
    if not re.fullmatch("[0-9]{7}", digits):
        raise Refusal(f"“{text[:40]}” is not an IMO number, which has 7 digits.", field="imo")
    total = sum(int(digit) * (7 - place) for place, digit in enumerate(digits[:6]))
    if total % 10 != int(digits[6]):
        raise Refusal(f"{digits} fails its check digit. Look for a slip in it.", field="imo")
    return digits


def _require_distinct(vessel: Vessel) -> None:
    for other in Vessel.objects.exclude(pk=vessel.pk).only("name", "imo"):
        if vessel.imo and other.imo == vessel.imo:
            raise Refusal(f"{other} has that IMO number. Edit that vessel instead.", field="imo")
        if fold(other.name) == fold(vessel.name) and not (other.imo and vessel.imo):
            cure = "If this is another vessel, give each its IMO number."
            raise Refusal(f"{other} is already listed. {cure}", field="name")
