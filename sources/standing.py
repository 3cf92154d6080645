"""What held for a company at an instant. A date here is a day in UTC.

Merged companies are one company, for all time. A suspension of either outranks a verification of
either, which outranks having none.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, date, datetime
from typing import TypeVar

from django.db.models import Q, QuerySet

from sources.models import Company, Outcome, QuoteRuling, Status, Suspension, Verification
from sources.ownership import Tree

Fact = TypeVar("Fact", Verification, Suspension, QuoteRuling)


@dataclass(frozen=True)
class Standing:
    key: str
    type: str
    status: str
    verified: bool
    group: str
    quotes_disregarded: bool


def day_of(when: datetime) -> date:
    return when.astimezone(UTC).date()


class Standings:
    """Answers for these companies at any instant, from six queries."""

    def __init__(self, company_ids: Iterable[int]) -> None:
        self.tree = Tree()
        ids = {self.tree.survivor(company_id) for company_id in company_ids}
        self._types = dict(Company.objects.filter(pk__in=ids).values_list("pk", "type"))
        approved = Verification.objects.filter(outcome=Outcome.APPROVED)
        self._verifications = self._load(approved.only("company", "start_date", "lapse_date"))
        self._suspensions = self._load(Suspension.objects.all())
        self._rulings = self._load(QuoteRuling.objects.order_by("pk"))

    def _load(self, facts: QuerySet[Fact]) -> dict[int, list[Fact]]:
        ids = list(self._types)
        found = defaultdict(list)
        for fact in facts.filter(Q(company__in=ids) | Q(company__merged_into__in=ids)):
            found[self.tree.survivor(fact.company_id)].append(fact)
        return found

    def at(self, company_id: int, when: datetime) -> Standing:
        company = self.tree.survivor(company_id)
        status = self._status(company, when)
        return Standing(
            key=str(company),
            type=self._types[company],
            status=status.value,
            verified=status == Status.VERIFIED,
            group=str(self.tree.lineage(company, day_of(when))[-1]),
            quotes_disregarded=self._disregarded(company, day_of(when)),
        )

    def lapse_date(self, company_id: int) -> date | None:
        """When its last approved verification runs out."""
        verifications = self._verifications[self.tree.survivor(company_id)]
        return max((verification.lapse_date for verification in verifications), default=None)

    def _status(self, company: int, when: datetime) -> Status:
        for suspension in self._suspensions[company]:
            ended = suspension.end_at is not None and suspension.end_at <= when
            if suspension.start_at <= when and not ended:
                return Status.SUSPENDED
        day = day_of(when)
        begun = [each for each in self._verifications[company] if each.start_date <= day]
        if any(day < each.lapse_date for each in begun):
            return Status.VERIFIED
        return Status.LAPSED if begun else Status.PENDING

    def _disregarded(self, company: int, day: date) -> bool:
        rulings = [ruling for ruling in self._rulings[company] if ruling.start_date <= day]
        # The last word on each merged record stands, so a merge restores nobody's quotes.
        return any({ruling.company_id: ruling.disregarded for ruling in rulings}.values())
