from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import datetime
from typing import Any

from accounts.access import require
from accounts.models import RECORDERS, User
from audit import ledger
from common.refusals import Refusal
from common.summary import Summary
from common.transactions import writing
from market_data.models import Vessel
from market_data.services.checks import fill
from market_data.services.vessels import VesselDetails, cleaned
from sources.names import fold


@writing()
def import_vessels(
    *, actor: User, now: datetime, rows: Mapping[str, VesselDetails], origin: str
) -> Summary:
    """Stores all the rows or none. A blank cell erases nothing."""
    require(actor, *RECORDERS)
    fleet, summary = _Fleet(Vessel.objects.all()), Summary()
    met: dict[int, tuple[str, VesselDetails]] = {}
    # Those with a number go first, so that a row with only a name sees all who bear it.
    for place, stated in sorted(rows.items(), key=lambda row: not row[1].imo):
        details = cleaned(stated)
        vessel = fleet.find(details, place) or Vessel()
        if vessel.pk in met:
            _require_same(*met[vessel.pk], place, details)
            summary.skipped["repeated in the file"] += 1
            continue
        adding = vessel.pk is None
        fleet.forget(vessel)
        if fill(vessel, _without_erasing(details, vessel)):
            action = "vessel.added" if adding else "vessel.edited"
            ledger.save(vessel, action, actor=actor, now=now, reason=f"From {origin}")
            summary.added += adding
            summary.changed += not adding
        else:
            summary.skipped["already stored"] += 1
        fleet.keep(vessel)
        met[vessel.pk] = place, details
    return summary


class _Fleet:
    """Knows a vessel by its IMO number, which outlasts a renaming, and failing that by name."""

    def __init__(self, vessels: Iterable[Vessel]) -> None:
        self._by_imo: dict[str, Vessel] = {}
        self._by_name: dict[str, dict[int, Vessel]] = defaultdict(dict)
        for vessel in vessels:
            self.keep(vessel)

    def keep(self, vessel: Vessel) -> None:
        self._by_name[fold(vessel.name)][vessel.pk] = vessel
        if vessel.imo:
            self._by_imo[vessel.imo] = vessel

    def forget(self, vessel: Vessel) -> None:
        self._by_name[fold(vessel.name)].pop(vessel.pk, None)

    def find(self, details: VesselDetails, place: str) -> Vessel | None:
        if details.imo in self._by_imo:
            return self._by_imo[details.imo]
        namesakes = self._by_name[fold(details.name)].values()
        found = [vessel for vessel in namesakes if not (details.imo and vessel.imo)]
        if len(found) > 1:
            raise Refusal(
                f"{place}, column imo: {len(found)} vessels are called {details.name}. "
                "Give its IMO number. Nothing was stored."
            )
        return found[0] if found else None


def _without_erasing(details: VesselDetails, vessel: Vessel) -> VesselDetails:
    kept: dict[str, Any] = {k: getattr(vessel, k) for k, v in vars(details).items() if not v}
    return replace(details, **kept)


def _require_same(earlier: str, first: VesselDetails, place: str, second: VesselDetails) -> None:
    if first != second:
        raise Refusal(
            f"{place} describes {first.name} differently from {earlier[0].lower()}{earlier[1:]}. "
            "Keep one. Nothing was stored."
        )
