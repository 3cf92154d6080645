"""What corrections add to the explanation of a price."""

from collections.abc import Sequence
from typing import NamedTuple

from django.db.models import Q

from market_data.models import Price
from publishing.entitlements import Reader
from publishing.models import Correction


class Reworded(NamedTuple):
    text: str
    written_for: Price  # the revision that stood then


def corrections_behind(revisions: Sequence[Price], reader: Reader) -> list[Correction]:
    """Those to its own series, and those to another that gave it a revision. Oldest first."""
    first, *later = revisions
    editions = reader.editions().filter(
        date=first.date, published_at__in=[each.published_at for each in later]
    )
    bears = Q(series=first.series, date=first.date) | Q(pk__in=editions.values("correction"))
    found = Correction.objects.filter(bears, state=Correction.State.PUBLISHED)
    return list(found.defer("preview").order_by("published_at", "pk"))


def reworded(
    price: Price, revisions: Sequence[Price], corrections: Sequence[Correction]
) -> Reworded | None:
    """The last corrected rationale to go out before this revision was replaced."""
    for correction in reversed(corrections):
        text, at = correction.rationales.get(price.period), correction.published_at
        if text and at and (correction.series, correction.date) == (price.series, price.date):
            stood = [each for each in revisions if each.published_at <= at] or revisions[:1]
            if stood[-1].revision <= price.revision:
                return Reworded(text, stood[-1])
    return None
