"""The fleet, and what may be printed of the vessels that are open for charter."""

from dataclasses import dataclass
from datetime import date

from django.db.models import Q

from market_data.models import Opening, Vessel
from market_data.tenders import end_of
from sources.names import fold


@dataclass(frozen=True)
class OpenVessel:
    id: int  # the opening's
    name: str
    controller: str
    duration: str
    start_date: date
    end_date: date | None
    capacity: int | None
    propulsion: str
    location: str
    tank_state: str


def open_vessels(on: date) -> list[OpenVessel]:
    """Open on that date or later, and not fixed or withdrawn by its end. Soonest first."""
    openings = Opening.objects.filter(
        Q(ended_at=None) | Q(ended_at__gt=end_of(on)),
        Q(end_date=None) | Q(end_date__gte=on),
        recorded_at__lte=end_of(on),
    )
    found = map(_listed, openings.select_related("vessel"))
    return sorted(found, key=lambda each: (each.start_date, each.name, each.id))


def vessels_like(words: str) -> list[Vessel]:
    """Those with every word in their name, IMO number, owner, type or propulsion."""
    wanted, found = fold(words).split(), []
    for vessel in Vessel.objects.all():
        text = fold(f"{vessel.name} {vessel.imo} {vessel.owner} {vessel.type} {vessel.propulsion}")
        if all(word in text for word in wanted):
            found.append(vessel)
    return sorted(found, key=lambda vessel: fold(vessel.name))


def _listed(opening: Opening) -> OpenVessel:
    duration = opening.duration
    if not duration and opening.end_date:
        days = (opening.end_date - opening.start_date).days + 1
        duration = "1 day" if days == 1 else f"{days} days"
    return OpenVessel(
        id=opening.pk,
        name=opening.vessel.name,
        controller=opening.controller,
        duration=duration,
        start_date=opening.start_date,
        end_date=opening.end_date,
        capacity=opening.vessel.capacity,
        propulsion=opening.vessel.propulsion,
        location=opening.location,
        tank_state=opening.tank_state,
    )
