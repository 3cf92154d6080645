from collections.abc import Mapping
from datetime import date

from django.db.models import OuterRef, Subquery

from assessments.models import Assessment, Signature
from assessments.prices.corrected import as_corrected
from assessments.signatures import inputs_of, outcome_of
from common.refusals import Refusal
from market_data.models import Origin, Price
from market_data.prices import current, prices_on
from methodology.outcome import Value
from methodology.rules import Rules
from publishing.models import Correction, Edition, KnockOn


def corrections_of(series: str, on: date) -> list[Correction]:
    """Those that have gone out, oldest first."""
    found = Correction.objects.filter(series=series, date=on, state=Correction.State.PUBLISHED)
    return list(found.defer("preview").order_by("published_at", "pk"))


def corrected_rationales(series: str, on: date) -> dict[str, str]:
    """By period, the latest text of those that have been corrected."""
    texts = (each.rationales.items() for each in corrections_of(series, on))
    return {period: text for each in texts for period, text in each}


def published_rationales(series: str, on: date) -> dict[str, str]:
    return {**_signature(series, on).rationales, **corrected_rationales(series, on)}


def corrections_in(edition: Edition) -> list[Correction]:
    """Those that had gone out by this revision, to its date or to what it read. Oldest first."""
    revisions = Edition.objects.filter(date=edition.date, pk__lte=edition.pk).order_by("pk")
    ids = revisions.exclude(correction=None).values_list("correction", flat=True)
    found = Correction.objects.defer("preview").in_bulk(list(ids))
    return [found[pk] for pk in dict.fromkeys(ids)]


def knock_ons_of(correction: Correction) -> list[KnockOn]:
    """Each has as `overtaken_by` the last correction to list it again, if there is one."""
    same = KnockOn.objects.filter(series=OuterRef("series"), date=OuterRef("date"))
    later = same.filter(pk__gt=OuterRef("pk")).order_by("-pk").values("correction")[:1]
    found = correction.knock_ons.annotate(overtaken_by=Subquery(later))
    return list(found.select_related("reviewed_by").order_by("pk"))


def published_values(series: str, on: date) -> tuple[tuple[Value, ...], Rules]:
    """An assessment's values as they stand, and the rules that it was signed under."""
    signature = _signature(series, on)
    outcome = outcome_of(signature)
    rules = inputs_of(signature).rules
    return as_corrected(outcome, prices_on([series], on).get(series, {})).values, rules


def revised_references(series: str, on: date) -> Mapping[str, Price]:
    """By period, the prices that were imported again with another value."""
    found = current().filter(series=series, date=on, revision__gt=1, value__isnull=False)
    return {price.period: price for price in found.exclude(origin=Origin.PUBLISHED)}


def _signature(series: str, on: date) -> Signature:
    assessment = Assessment.objects.filter(series=series, date=on, published=True).first()
    if assessment is None or assessment.signature is None:
        cure = "Only a published assessment is corrected: a calculated price follows its inputs."
        raise Refusal(f"The desk has published no assessment of {series} for {on}. {cure}")
    return assessment.signature
