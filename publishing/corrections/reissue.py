"""A published issue's prices, in the form from which its tables and charts are laid out."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from datetime import date
from functools import cached_property

from django.db.models import Q, QuerySet

from assessments.day import Day
from catalogue.book import Catalogue
from market_data.models import Origin, Price
from market_data.prices import BySeries
from market_data.services.store import NewPrice
from methodology.graph import Snapshot
from publishing.draft import Draft
from publishing.listed import PriceKey, as_new, key_of
from publishing.models import Correction, Edition


class Reissue(Draft):
    """Sees the store as it was when the issue first went out, and the corrections since."""

    def __init__(
        self,
        first: Edition,
        edition: Edition,
        *,
        day: Day,
        catalogue: Catalogue,
        inputs: Snapshot,
        prices: Sequence[NewPrice],
        moved: Mapping[PriceKey, NewPrice] | None = None,
    ) -> None:
        """With `moved`, the prices of a correction not yet stored, it is the next revision."""
        self.date, self.day, self.catalogue = first.date, day, catalogue
        self.report = catalogue.reports[first.report]
        self.inputs = inputs
        self.prices = _by_series(prices)
        self.data_only = first.data_only
        self.articles, self.notices, self.remarks = [], [], []
        self._first, self._edition, self._moved = first, edition, moved

    @cached_property
    def stored(self) -> QuerySet[Price]:
        first, edition = self._first, self._edition
        revisions = Correction.objects.filter(
            editions__report=first.report, editions__date=first.date, editions__pk__lte=edition.pk
        )
        brought_in = [pk for each in revisions.values_list("references", flat=True) for pk in each]
        known = Q(published_at__lte=first.published_at) | Q(pk__in=brought_in)
        for price in (self._moved or {}).values():
            if price.origin != Origin.PUBLISHED:
                known |= Q(**dict(zip(NewPrice._fields[:4], price, strict=False)))
        return Price.objects.filter(known)

    @cached_property
    def previous_date(self) -> date | None:
        earlier = Edition.objects.filter(
            report=self.report.code, date__lt=self.date, pk__lt=self._first.pk, data_only=False
        )
        return earlier.order_by("-date").values_list("date", flat=True).first()

    @cached_property
    def previous(self) -> BySeries:
        return self._as_known(super().previous)

    @cached_property
    def day_before(self) -> BySeries:
        return self._as_known(super().day_before)

    @cached_property
    def shown(self) -> dict[str, list[NewPrice]]:
        shown = super().shown
        known = self._known_of(price for prices in shown.values() for price in prices)
        return {code: [as_new(known[key_of(each)]) for each in shown[code]] for code in shown}

    def earlier_prices(self, codes: Collection[str], since: date) -> list[Price]:
        return self._known(Q(series__in=codes, date__gte=since, date__lt=self.date))

    def _as_known(self, prices: BySeries) -> BySeries:
        known = self._known_of(price for each in prices.values() for price in each.values())
        found: BySeries = {}
        for (code, _, period), price in known.items():
            found.setdefault(code, {})[period] = price
        return found

    def _known_of(self, prices: Iterable[Price | NewPrice]) -> dict[PriceKey, Price]:
        keys = set(map(key_of, prices))
        near = Q(series__in={key[0] for key in keys}, date__in={key[1] for key in keys})
        return {key_of(price): price for price in self._known(near) if key_of(price) in keys}

    def _known(self, wanted: Q) -> list[Price]:
        found = {key_of(each): each for each in self.stored.filter(wanted).order_by("pk")}
        corrections = Price.objects.filter(wanted, origin=Origin.PUBLISHED, revision__gt=1)
        if self._moved is None:
            corrections = corrections.filter(published_at__lte=self._edition.published_at)
        pending = (Price(**each._asdict()) for each in (self._moved or {}).values())
        for price in (*corrections.order_by("pk"), *pending):
            if key_of(price) in found:
                found[key_of(price)] = price
        return list(found.values())


def _by_series(prices: Iterable[NewPrice]) -> dict[str, list[NewPrice]]:
    found: dict[str, list[NewPrice]] = {}
    for price in prices:
        found.setdefault(price.series, []).append(price)
    return found
