from dataclasses import dataclass, replace
from datetime import date, datetime

from accounts.access import require
from accounts.models import RECORDERS, User
from audit import ledger
from audit.conflicts import unchanged
from common.refusals import Refusal, required_text
from common.transactions import writing
from market_data.models import Opening, TankState, Vessel
from market_data.services.checks import fill, in_order, optional_line
from sources.services.checks import one_line, one_of


@dataclass(frozen=True, kw_only=True)
class OpeningDetails:
    controller: str
    start_date: date
    end_date: date | None = None
    duration: str = ""
    location: str = ""
    tank_state: str = ""


@writing()
def add_opening(*, actor: User, now: datetime, vessel: Vessel, details: OpeningDetails) -> Opening:
    require(actor, *RECORDERS)
    opening = Opening(vessel=vessel, recorded_at=now, **vars(_cleaned(details)))
    _require_no_overlap(opening)
    return ledger.save(opening, "opening.added", actor=actor, now=now)


@writing()
def edit_opening(
    *, actor: User, now: datetime, opening: Opening, version: int, details: OpeningDetails
) -> Opening:
    opening = _for_change(actor, opening, version)
    if not fill(opening, _cleaned(details)):
        raise Refusal("Nothing was changed.")
    _require_no_overlap(opening)
    return ledger.save(opening, "opening.edited", actor=actor, now=now)


@writing()
def end_opening(
    *, actor: User, now: datetime, opening: Opening, version: int, reason: str
) -> Opening:
    opening = _for_change(actor, opening, version)
    reason = required_text(reason, "Say why it is no longer open.")
    opening.ended_at = now
    return ledger.save(opening, "opening.ended", actor=actor, now=now, reason=reason)


def _for_change(actor: User, opening: Opening, version: int) -> Opening:
    require(actor, *RECORDERS)
    opening = unchanged(opening, version)
    if opening.ended_at:
        raise Refusal("It has been taken off the list. List the vessel afresh.")
    return opening


def _cleaned(details: OpeningDetails) -> OpeningDetails:
    in_order(details.start_date, details.end_date, field="end_date")
    state = details.tank_state.lower()
    return replace(
        details,
        controller=one_line(details.controller, "the controlling company", field="controller"),
        duration=optional_line(details.duration, "how long", field="duration"),
        location=optional_line(details.location, "the location", field="location"),
        tank_state=state and one_of(state, TankState.values, field="tank_state"),
    )


def _require_no_overlap(opening: Opening) -> None:
    others = Opening.objects.filter(vessel=opening.vessel, ended_at=None).exclude(pk=opening.pk)
    for other in others.filter(start_date__lte=opening.end_date or date.max):
        if (other.end_date or date.max) >= opening.start_date:
            raise Refusal(
                f"{opening.vessel} is already listed as open from {other.start_date}, which "
                "overlaps these dates. Edit that entry, or take it off the list."
            )
