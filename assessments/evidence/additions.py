"""Reads the confirmations and flags that were added to observations."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

from django.db.models import F, Q, prefetch_related_objects

from assessments.models import Confirmation, Flag
from market_data.models import Observation

PARTIES = ("buyer__merged_into", "seller__merged_into", "source", "contact")


def load_additions(observations: Sequence[Observation]) -> None:
    """Their confirmations and raised flags, in a fixed number of queries."""
    # One that is loaded keeps its lists, as other requests may be reading them.
    by_id = {each.pk: each for each in observations if not hasattr(each, "loaded_raised_flags")}
    confirmations = _confirmations(list(by_id))
    _attach(by_id, "confirmations", confirmations, "deal")
    _attach(by_id, "confirms", confirmations, "report")
    flags = Flag.objects.filter(observation__in=list(by_id)).order_by("pk")
    _attach(by_id, "raised_flags", flags, "observation")
    confirmed = [each for each in by_id.values() if confirmations_of(each)]
    prefetch_related_objects(confirmed, *PARTIES)


def _confirmations(ids: list[int]) -> list[Confirmation]:
    found = Confirmation.objects.filter(Q(deal__in=ids) | Q(report__in=ids))
    if not found.exists():  # the usual case, which need not build the joins
        return []
    of_reports = (f"report__{party}" for party in PARTIES)
    return list(
        found.select_related("deal", *of_reports, "supplier", "added_by", "retracted_by")
        .annotate(document_name=F("document__name"))  # without loading the file
        .order_by("pk")
    )


def _attach(by_id: dict[int, Observation], relation: str, rows: Iterable[Any], field: str) -> None:
    """As `prefetch_related` would, but without making a manager for each observation."""
    found = defaultdict(list)
    for row in rows:
        found[getattr(row, f"{field}_id")].append(row)
    for pk, observation in by_id.items():
        setattr(observation, f"loaded_{relation}", found[pk])


def confirmations_of(deal: Observation) -> list[Confirmation]:
    return _loaded(deal, "confirmations")


def confirmations_by(report: Observation) -> list[Confirmation]:
    return _loaded(report, "confirms")


def flags_on(observation: Observation) -> list[Flag]:
    return _loaded(observation, "raised_flags")


def _loaded(observation: Observation, relation: str) -> list[Any]:
    """Plain lists, as a queryset for each of a day's rows would cost more than the queries."""
    loaded = getattr(observation, f"loaded_{relation}", None)
    return list(getattr(observation, relation).all()) if loaded is None else loaded


def attachment_of(report: Observation) -> Confirmation | None:
    """Where this is another report of a deal, and so no deal itself."""
    return next((each for each in confirmations_by(report) if each.in_force), None)


def companies_behind(deal: Observation) -> Iterable[int | None]:
    for each in confirmations_of(deal):
        yield each.supplier_id
        if each.report:
            yield from (each.report.buyer_id, each.report.seller_id, each.report.source_id)
