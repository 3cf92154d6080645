"""Which deals are in no doubt. Every list of verified deals goes by this."""

from collections.abc import Iterable
from datetime import date, datetime
from typing import NamedTuple

import msgspec
from django.db.models import QuerySet

from assessments.evidence.additions import attachment_of, flags_on, load_additions
from assessments.evidence.confirmations import weigh
from assessments.evidence.rows import row_of, standings_for
from assessments.models import Assessment, Ruling, Screening
from market_data.models import Observation
from market_data.periods import delivery_period
from methodology.inputs import Inputs, Row
from publishing.draft import Draft

# These keep a deal out of an assessment, and cast no doubt on it.
MISFITS = {"outside-period", "late", "volume", "port", "off-spec"}


class Deal(NamedTuple):
    series: str
    row: Row
    updated_at: datetime | None = None  # when a printed detail last changed


def undoubted(found: list[Observation], draft: Draft, listed: Iterable[Deal] = ()) -> list[Deal]:
    """Whether or not they counted. None repeats another, or one that is `listed` already."""
    screenings = Screening.objects.filter(observation__in=found, date__lte=draft.date)
    reasons = screenings.order_by("date").values_list("observation", "status", "reasons")
    counted = {pk for pk, status, _ in reasons if status == "counted"}
    doubted = {pk for pk, _, why in reasons if pk not in counted and not MISFITS.issuperset(why)}
    rulings = Ruling.objects.filter(observation__in=found).order_by("pk")
    last_rulings = dict(rulings.values_list("observation", "admitted"))
    found = [each for each in found if each.pk not in doubted and last_rulings.get(each.pk, True)]
    sound = _still_sound(found, screenings.filter(status="counted"), draft)
    # Screening finds duplicates only among the deals that fit an assessment.
    seen = {_terms(deal, draft) for deal in sound if deal.row.id in counted}
    seen |= {_terms(deal, draft) for deal in listed}
    kept = []
    for deal in sorted(sound, key=lambda deal: deal.row.id):
        if deal.row.id in counted or _terms(deal, draft) not in seen:
            kept.append(deal)
            seen.add(_terms(deal, draft))
    return kept


def _terms(deal: Deal, draft: Draft) -> object:
    row = deal.row
    if not (row.buyer and row.seller):
        return row.id
    return row.buyer, row.seller, row.price, row.basis, delivery_of(row, deal.series, draft)


def delivery_of(deal: Observation | Row, series: str, draft: Draft) -> tuple[date, date]:
    if deal.delivery_start and deal.delivery_end:
        return deal.delivery_start, deal.delivery_end
    if not deal.period:
        return deal.time.date(), deal.time.date()
    period = delivery_period(draft.catalogue, series, deal.period)
    return period.start, period.end


def _still_sound(
    found: list[Observation], counted: QuerySet[Screening], draft: Draft
) -> list[Deal]:
    """Those that are in no doubt, beyond any with which they were counted."""
    load_additions(found)
    standing, now = standings_for(found).at, draft.day.now
    signed, sound = _as_signed(counted.filter(observation__in=found)), []
    for each in found:
        row = row_of(each, standing, (), weigh(each, standing, now), flags_on(each))
        # A doubt raised since it was signed is one that nobody has ruled on.
        known = _doubts(signed[each.pk]) if each.pk in signed else set()
        if not (_doubts(row) - known or attachment_of(each)):
            sound.append(Deal(each.series, row))
    return sound


def _doubts(row: Row) -> set[str]:
    return {*row.flags, *["mismatch"] * row.mismatch}


def _as_signed(screenings: QuerySet[Screening]) -> dict[int, Row]:
    days = set(screenings.values_list("series", "date"))
    near = Assessment.objects.filter(
        series__in={code for code, _ in days}, date__in={day for _, day in days}
    )
    ids = [pk for pk, *day in near.values_list("pk", "series", "date") if tuple(day) in days]
    frozen = Assessment.objects.filter(pk__in=ids).order_by("date")
    wanted = set(screenings.values_list("observation", flat=True))
    return {
        row.id: row
        for inputs in frozen.values_list("signature__inputs", flat=True)
        for row in msgspec.json.decode(inputs, type=Inputs).rows
        if row.id in wanted
    }
