"""Who owned whom on a day, with merged companies taken as one."""

from collections import defaultdict
from datetime import date

from sources.models import Company, Ownership


class Tree:
    """The whole desk's merges and ownership, which are few, in two queries."""

    def __init__(self) -> None:
        merged = Company.objects.exclude(merged_into=None)
        self._survivors = {each.pk: each.survivor_id for each in merged.only("merged_into")}
        self._records: dict[int, list[Ownership]] = defaultdict(list)
        for record in sorted(Ownership.objects.all(), key=self._precedence, reverse=True):
            company = self.survivor(record.company_id)
            # A merge of a company with its parent leaves a record that says nothing.
            if record.parent_id is None or self.survivor(record.parent_id) != company:
                self._records[company].append(record)

    def _precedence(self, record: Ownership) -> tuple[bool, date, int]:
        """A survivor's own records come before those that it took over."""
        return record.company_id not in self._survivors, record.start_date or date.min, record.pk

    def survivor(self, company_id: int) -> int:
        return self._survivors.get(company_id, company_id)

    def parent(self, company_id: int, on: date) -> int | None:
        for record in self._records.get(self.survivor(company_id), ()):
            if (record.start_date or on) <= on:
                return record.parent_id and self.survivor(record.parent_id)
        return None

    def lineage(self, company_id: int, on: date) -> list[int]:
        """The company, its parent and so on upwards, stopping short of any repeat."""
        line = [self.survivor(company_id)]
        while (parent := self.parent(line[-1], on)) and parent not in line:
            line.append(parent)
        return line

    def has_cycle(self) -> bool:
        """On any day. One can only begin on a day when some company's parent changes."""
        return any(
            self.parent(self.lineage(company, day)[-1], day)
            for company, records in self._records.items()
            for day in {record.start_date or date.min for record in records}
        )
