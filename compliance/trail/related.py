"""Ledger entries that belong to a date or a record, though their own columns do not say so."""

from collections.abc import Collection
from datetime import UTC, date, datetime, time

from django.db.models import BigIntegerField, Model, Q
from django.db.models.functions import Cast

from assessments.day import Day
from assessments.models import Confirmation, Flag, Origin, Ruling, Screening
from audit.models import Entry
from common.refusals import REFUSALS
from market_data.models import Clearance, Observation

# Each kind of record that is about an observation, and the field that says which.
ADDITIONS: tuple[tuple[type[Model], str], ...] = (
    (Flag, "observation"),
    (Ruling, "observation"),
    (Origin, "observation"),
    (Clearance, "observation"),
    (Confirmation, "deal"),
    (Confirmation, "report"),
)


def about_observations(ids: Collection[int]) -> Q:
    """Their own entries, and those of all that was added to them."""
    found = Q(record_type=Observation._meta.label_lower, record_id__in=[str(pk) for pk in ids])
    for model, field in ADDITIONS:
        added = model._base_manager.filter(**{f"{field}__in": ids})
        # Listed, since PostgreSQL reads the whole ledger for subqueries joined by OR.
        keys = [str(pk) for pk in added.values_list("pk", flat=True)]
        found |= Q(record_type=model._meta.label_lower, record_id__in=keys)
    return found


def observations_of(on: date, series: str = "") -> set[int]:
    """Those that are or ever were in that date's window, of one market or of all."""
    screened = Screening.objects.filter(date=on, **({"series": series} if series else {}))
    windows = _windows(on, series)
    # The ledger has an index of these, and the observations have none.
    amendments = Entry.objects.filter(action="observation.amended")
    amended = amendments.values_list(Cast("record_id", BigIntegerField()))
    return {
        *screened.values_list("observation", flat=True),
        *Observation.objects.filter(windows).values_list("pk", flat=True),
        *Observation.history.filter(windows, id__in=amended).values_list("id", flat=True),
    }


def _windows(on: date, only: str) -> Q:
    found = Q(pk__in=[])
    try:
        day = Day(on, datetime.combine(on, time.max, UTC))
        for series in (each for code, each in day.series.items() if only in ("", code)):
            window, codes = day.windows.of(series, on), (series.code, *series.rules.also_counts)
            found |= Q(series__in=codes, time__gt=window.opens_after, time__lte=window.closes_at)
    except REFUSALS:  # no calendar covers that date, so it has no windows
        pass
    return found
