"""The one rule for who may read what has been published. Every route asks it."""

from collections.abc import Iterator, Set
from datetime import date
from functools import cached_property, lru_cache, reduce
from operator import or_

from django.db.models import Q, QuerySet

from accounts.models import STAFF, Role, User
from catalogue.definitions import Reference, Series
from catalogue.reports import Report
from catalogue.selectors import Catalogues
from common.refusals import NotFound
from publishing.models import Edition, Entitlement, Notice
from publishing.timeline import Dates, Timeline, timeline_of

READERS = (*STAFF, Role.SUBSCRIBER)
NOTHING = Q(pk__in=[])


class Reader:
    def __init__(self, user: User, today: date) -> None:
        self._reads_all = user.has_role(*STAFF)
        self.today = today
        self.catalogues = Catalogues()
        self.catalogue = self.catalogues.on(today)
        self.entitlements: list[Entitlement] = []
        if user.has_role(Role.SUBSCRIBER) and user.organisation_id:
            live = Q(expiry_date=None) | Q(expiry_date__gte=today)
            self.entitlements = list(
                Entitlement.objects.filter(live, organisation=user.organisation_id)
            )

    @cached_property
    def timeline(self) -> Timeline:
        return timeline_of(self.catalogues)

    def reports(self) -> list[Report]:
        """One that has been turned off is among them, as its archive stays open."""
        held = {each.report for each in self.entitlements}
        reports = self.catalogue.reports.values()
        return [each for each in reports if self._reads_all or each.code in held]

    def editions(self) -> QuerySet[Edition]:
        if self._reads_all:
            return Edition.objects.all()
        covered = (Q(report=each.report, date__range=each.dates) for each in self.entitlements)
        return Edition.objects.filter(reduce(or_, covered, NOTHING))

    def notices(self) -> QuerySet[Notice]:
        if self._reads_all:
            return Notice.objects.all()
        covered = (
            Q(report__in=[each.report, ""]) & (Q(date=None) | Q(date__range=each.dates))
            for each in self.entitlements
        )
        return Notice.objects.filter(reduce(or_, covered, NOTHING))

    def series(self) -> set[str]:
        """Past and present. Only staff know of one that has yet to start."""
        if self._reads_all:
            return set(self.timeline.first_dates)
        granted = set[str]().union(*self._grants.values())
        return granted - _yet_to_start(self.catalogues, self.today)

    def find_series(self, code: str, *, field: str = "series") -> Series:
        """The refusal is the same for one that does not exist and one that is not theirs."""
        code = code.strip().lower()
        if code not in self.series():
            cure = "Search for it by name, or ask the desk's admin about your subscription."
            raise NotFound(f"There is no such series for you to read. {cure}", field=field)
        return self.definition(code)

    def definition(self, code: str) -> Series:
        return self.catalogue.series.get(code) or self.timeline.definitions[code]

    def prices(self, codes: set[str] | None = None) -> Q:
        """A filter on the price store, which naming the series wanted keeps short."""
        if self._reads_all:
            return Q()
        covered = (
            Q(series__in=sorted(wanted), date__range=dates)
            for dates, granted in self._grants.items()
            if (wanted := granted & codes if codes else granted)
        )
        return reduce(or_, covered, NOTHING)

    def covers(self, code: str, day: date) -> bool:
        """Whether they could read a price of that date, were there one."""
        return self._reads_all or any(
            first <= day <= last and code in codes for (first, last), codes in self._grants.items()
        )

    @cached_property
    def _grants(self) -> dict[Dates, set[str]]:
        grants: dict[Dates, set[str]] = {}
        for entitlement in self.entitlements:
            for dates, codes in self._granted_by(entitlement):
                grants.setdefault(dates, set()).update(codes)
        return grants

    def _granted_by(self, entitlement: Entitlement) -> Iterator[tuple[Dates, Set[str]]]:
        """What the report publishes, never what it only shows, and references that may go on."""
        start, end = entitlement.dates
        references, passed_on = _references(self.catalogues, self.today)
        yield (start, end), passed_on
        for (first, last), codes in self.timeline.runs.get(entitlement.report, {}).items():
            if max(first, start) <= min(last, end):
                yield (max(first, start), min(last, end)), codes - references


@lru_cache(maxsize=4)
def _references(catalogues: Catalogues, today: date) -> tuple[frozenset[str], frozenset[str]]:
    """All that there have been, and those that may be passed on today."""
    current = catalogues.on(today).series
    known = timeline_of(catalogues).definitions | current
    references = {code: each for code, each in known.items() if isinstance(each, Reference)}
    passed_on = (code for code, each in references.items() if each.redistribute and code in current)
    return frozenset(references), frozenset(passed_on)


@lru_cache(maxsize=4)
def _yet_to_start(catalogues: Catalogues, today: date) -> frozenset[str]:
    first_dates = timeline_of(catalogues).first_dates
    return frozenset(code for code, first in first_dates.items() if first > today)
