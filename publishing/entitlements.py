"""The one rule for who may read what has been published. Every route asks it."""

from datetime import date
from functools import reduce
from operator import or_

from django.db.models import Q, QuerySet

from accounts.models import STAFF, Role, User
from catalogue.definitions import Reference
from catalogue.selectors import Editions
from publishing.models import Edition, Entitlement, Notice

READERS = (*STAFF, Role.SUBSCRIBER)
NOTHING = Q(pk__in=[])


class Reader:
    def __init__(self, user: User, today: date) -> None:
        self._reads_all = user.has_role(*STAFF)
        self._catalogues = Editions()
        self.catalogue = self._catalogues.on(today)
        self._entitlements: list[Entitlement] = []
        if user.has_role(Role.SUBSCRIBER) and user.organisation_id:
            live = Q(expiry_date=None) | Q(expiry_date__gte=today)
            self._entitlements = list(
                Entitlement.objects.filter(live, organisation=user.organisation_id)
            )

    def editions(self) -> QuerySet[Edition]:
        if self._reads_all:
            return Edition.objects.all()
        covered = (Q(report=each.report) & _dates(each) for each in self._entitlements)
        return Edition.objects.filter(reduce(or_, covered, NOTHING))

    def notices(self) -> QuerySet[Notice]:
        if self._reads_all:
            return Notice.objects.all()
        covered = (
            Q(report__in=[each.report, ""]) & (Q(date=None) | _dates(each))
            for each in self._entitlements
        )
        return Notice.objects.filter(reduce(or_, covered, NOTHING))

    def series(self) -> set[str]:
        if self._reads_all:
            return {code for each in self._catalogues.since(date.min) for code in each.series}
        return {code for each in self._entitlements for code in self._series_under(each)}

    def prices(self, codes: set[str] | None = None) -> Q:
        """A filter on the price store, which naming the series wanted keeps short."""
        if self._reads_all:
            return Q()
        covered = (
            Q(series__in=sorted(self._series_under(each) & (codes or self._series_under(each))))
            & _dates(each)
            for each in self._entitlements
        )
        return reduce(or_, covered, NOTHING)

    def _series_under(self, entitlement: Entitlement) -> set[str]:
        """The report's series, past and present, and the references that may be passed on."""
        own = {
            code
            for catalogue in self._catalogues.since(date.min)
            if entitlement.report in catalogue.reports
            for code in catalogue.reports[entitlement.report].series
        }
        references = {c: s for c, s in self.catalogue.series.items() if isinstance(s, Reference)}
        passed_on = {code for code, series in references.items() if series.redistribute}
        return own - references.keys() | passed_on


def _dates(entitlement: Entitlement) -> Q:
    return Q(date__range=(entitlement.start_date or date.min, entitlement.end_date or date.max))
