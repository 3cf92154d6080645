"""Whose names may be printed. Every public list of deals and quotes takes its names from here."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from market_data.models import Clearance, Kind, Observation, Side
from sources.models import GO_BETWEENS, Company

UNNAMED = "Undisclosed"
SIDES: dict[str, tuple[str, ...]] = {
    Kind.DEAL: (Side.BUYER.value, Side.SELLER.value),
    Kind.BID: (Side.BUYER.value,),
    Kind.OFFER: (Side.SELLER.value,),
}


class Names(NamedTuple):
    """None where that side is not cleared, is not known, or does not exist."""

    buyer: str | None = None
    seller: str | None = None


def cleared_names(observation_ids: Iterable[int]) -> dict[int, Names]:
    """For every id given, in at most two queries."""
    ids = list(observation_ids)
    names: dict[int, dict[str, str]] = defaultdict(dict)
    for (observation_id, side), clearance in clearances_in_force(ids).items():
        names[observation_id][side] = clearance.name
    return {each: Names(**names[each]) for each in ids}


def clearances_in_force(observation_ids: Iterable[int]) -> dict[tuple[int, str], Clearance]:
    """Those not taken back, whose side has been the same company's ever since."""
    standing = Clearance.objects.filter(observation__in=observation_ids, taken_back_at=None)
    standing = standing.filter(observation__voided_at=None).select_related("cleared_by")
    clearances = list(standing)
    versions = defaultdict(list)
    for version in Observation.history.filter(id__in={c.observation_id for c in clearances}):
        versions[version.id].append(version)
    return {
        (each.observation_id, each.side): each
        for each in clearances
        if _same_party_since(each, versions[each.observation_id])
    }


def party(observation: Observation, side: str) -> Company | None:
    """Who could be named on that side. A broker passes on the quotes of others."""
    field = _party_field(observation, side)
    company = getattr(observation, field) if field else None
    is_go_between = field == "source" and observation.source.current.type in GO_BETWEENS
    return None if is_go_between else company


def _party_field(observation: Observation, side: str) -> str | None:
    """The field that holds the company on that side. A quote that names none is its source's."""
    if side not in SIDES.get(observation.kind, ()):
        return None
    if getattr(observation, f"{side}_id"):
        return side
    return None if observation.kind == Kind.DEAL else "source"


def _same_party_since(clearance: Clearance, versions: list[Observation]) -> bool:
    parties = set()
    for version in versions:
        if version.version >= clearance.observation_version:
            field = _party_field(version, clearance.side)
            parties.add((version.kind, field and getattr(version, f"{field}_id")))
    return len(parties) == 1
