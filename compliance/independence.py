"""Who had a part in a price."""

from collections.abc import Iterator
from datetime import date, datetime
from typing import Any

from django.db.models import Q, QuerySet

from assessments.day import Day
from assessments.models import Assessment, EarlyClose, Ruling, Screening, Signature
from catalogue.selectors import catalogue_on
from market_data.models import Observation
from publishing.models import Correction, KnockOn

Part = tuple[int | None, str]


def parts_in(series: str, on: date | None, now: datetime) -> dict[int, str]:
    """What each person did, by user id. With no date it is any date; with no series, any series."""
    if not series and on is None:
        return {}
    scope: dict[str, object] = {"date": on} if on else {}
    observations = Observation.objects.all()
    if series:
        scope["series__in"] = codes = _drawn_on(series, on, now)
        observations = observations.filter(series__in=codes)
    if on:
        screened = Screening.objects.filter(**scope).values_list("observation_id", flat=True)
        in_windows = [
            pk
            for code, evidence in _evidence(on, now).items()
            if not series or code in codes
            for pk in evidence
        ]
        observations = Observation.objects.filter(pk__in={*screened, *in_windows})
    parts = [*_recorders(observations), *_deciders(scope), *_correctors(scope)]
    return {user: part for user, part in parts if user is not None}


def _is_assessed(on: date, now: datetime) -> bool:
    """A complainant may name any date at all, even one that no calendar covers."""
    calendars = catalogue_on(on).calendars.values()
    covered = all(each.first_year < on.year <= each.last_year for each in calendars)
    return covered and on.year <= now.year + 1


def _evidence(on: date, now: datetime) -> dict[str, list[int]]:
    if not _is_assessed(on, now):
        return {}
    return {code: list(each.observations) for code, each in Day(on, now).evidence.items()}


def _drawn_on(series: str, on: date | None, now: datetime) -> set[str]:
    """The series, its components at any depth, and the markets that any of those fell back on."""
    catalogue = catalogue_on(on or now.date())
    if series not in catalogue.series:
        return {series}
    codes = set(catalogue.in_order([series]))
    if on and _is_assessed(on, now):
        day = Day(on, now)
        waiting = [day.market(code) for code in codes if code in day.series]
        while waiting:
            market = waiting.pop()
            codes.add(market.code)
            waiting += market.leans_on
    return codes


def _recorders(observations: QuerySet[Observation]) -> Iterator[Part]:
    for entered_by, changed_by in observations.values_list("entered_by", "changed_by").distinct():
        yield entered_by, "entered an observation"
        yield from ((user, "changed an observation") for user in changed_by)


def _deciders(scope: dict[str, object]) -> Iterator[Part]:
    """From the whole history: a lapsed signature or an earlier review was still a part."""
    history = Assessment.history.filter(**scope)
    return _named_in(
        (history.exclude(sent_back=""), "history_user", "sent it back"),
        (history, "reviewed_by", "reviewed it"),
        (EarlyClose.objects.filter(**scope), "closed_by", "closed its market early"),
        (Ruling.objects.filter(**scope), "ruled_by", "ruled on an observation"),
        (history, "prepared_by", "prepared it"),
        (Signature.objects.filter(**scope), "signed_by", "signed it"),
    )


def _correctors(scope: dict[str, object]) -> Iterator[Part]:
    """Of the price itself, or of an earlier one whose correction revised its edition."""
    reached = {("editions__date" if name == "date" else name): each for name, each in scope.items()}
    ids = Correction.objects.filter(Q(**scope) | Q(**reached)).values("pk")
    history = Correction.history.filter(id__in=ids)
    return _named_in(
        (KnockOn.objects.filter(**scope), "reviewed_by", "reviewed it after a correction"),
        (history, "decided_by", "decided on a correction to it"),
        (history, "proposed_by", "proposed a correction to it"),
    )


def _named_in(*places: tuple[QuerySet[Any], str, str]) -> Iterator[Part]:
    """Each place is some records, the field that names a person, and what that person did."""
    for records, field, part in places:
        for user in records.order_by().values_list(field, flat=True).distinct():
            yield user, part
