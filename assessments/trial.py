"""A day worked out from a file's observations in place of the desk's, storing nothing."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import UTC, date, datetime
from functools import cached_property

from assessments.day import Day
from assessments.evidence.loading import Evidence
from assessments.evidence.rows import row_of
from assessments.models import Assessment
from market_data.details import COMPANIES, Details
from market_data.models import Observation
from sources.selectors import find_company
from sources.standing import Standing, Standings


class TrialDay(Day):
    """Rows are numbered from 1. A company that the desk does not know counts as verified."""

    def __init__(self, on: date, rows: Sequence[Details]) -> None:
        super().__init__(on, now=datetime.max.replace(tzinfo=UTC))
        self._companies: dict[str, int] = {}
        self._observations = [self._unsaved(number, row) for number, row in enumerate(rows, 1)]
        self._standings = Standings(pk for pk in self._companies.values() if pk > 0)

    @cached_property
    def evidence(self) -> dict[str, Evidence]:
        found: dict[str, Evidence] = defaultdict(Evidence)
        for code, series in self.series.items():
            counted = (code, *series.rules.also_counts)
            own = {each.pk: each for each in self._observations if each.series in counted}
            rows = tuple(row_of(observation, self._standing) for observation in own.values())
            found[code] = Evidence(own, rows)
        return found

    @cached_property
    def assessments(self) -> dict[str, Assessment]:
        return {}

    def is_being_assessed(self, code: str) -> bool:
        """A market with no rows in the file is read from the price store."""
        return code in self.series and bool(self.evidence[code].rows)

    def _unsaved(self, number: int, details: Details) -> Observation:
        values = details.stated() | {"flags": details.flags.split(), "contact": None}
        for name in COMPANIES:
            named = values.pop(name)
            values[f"{name}_id"] = self._company_id(named) if named else None
        return Observation(pk=number, **values)

    def _company_id(self, name: str) -> int:
        """Unknown companies get negative ids."""
        name = " ".join(name.casefold().split())
        if name not in self._companies:
            company = find_company(name)
            self._companies[name] = company.pk if company else -1 - len(self._companies)
        return self._companies[name]

    def _standing(self, company_id: int, when: datetime) -> Standing:
        if company_id > 0:
            return self._standings.at(company_id, when)
        key = str(company_id)
        return Standing(
            key=key, type="", status="verified", verified=True, group=key, quotes_disregarded=False
        )
