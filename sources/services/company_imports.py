from collections import Counter
from collections.abc import Sequence
from datetime import datetime

from accounts.access import require
from accounts.models import STAFF, User
from audit import ledger
from common.refusals import Refusal
from common.summary import Summary
from common.transactions import writing
from sources.models import Company, Ownership
from sources.names import fold
from sources.ownership import Tree
from sources.selectors import companies_by_spelling
from sources.services.companies import describe, edit_company
from sources.standing import day_of
from sources.tables import aliases_in, fault_of, require_same
from tabular.errors import Problems
from tabular.records import Record


@writing()
def import_companies(*, actor: User, now: datetime, rows: Sequence[Record], origin: str) -> Summary:
    """Stores all the rows or none. New companies are pending, and a blank erases nothing."""
    require(actor, *STAFF)
    companies, problems = _Companies(actor, now, f"From {origin}"), Problems()
    for row in rows:
        with fault_of(row, problems):
            companies.store(row)
    problems.refuse_if_any()
    # Parents come second, so that one may be listed below the companies that it owns.
    before = Tree()
    for pk, row in companies.rows.items():
        with fault_of(row, problems):
            companies.set_parent(pk, row, before)
    after = Tree()
    for pk, row in companies.rows.items():
        with fault_of(row, problems):
            if after.parent(after.lineage(pk, day_of(now))[-1], day_of(now)) == pk:
                raise Refusal(f"{row.values['name']} would come to own itself.", field="parent")
    problems.refuse_if_any()
    if after.has_cycle():
        raise Refusal("With these parents, a company would have owned itself on an earlier date.")
    added, changed = companies.added, companies.changed - companies.added
    skipped = {
        "already stored": len(companies.rows) - len(added) - len(changed),
        "repeated in the file": len(rows) - len(companies.rows),
    }
    return Summary(added=len(added), changed=len(changed), skipped=+Counter(skipped))


class _Companies:
    def __init__(self, actor: User, now: datetime, reason: str) -> None:
        self.actor, self.now, self.reason = actor, now, reason
        self.rows: dict[int, Record] = {}
        self.added: set[int] = set()
        self.changed: set[int] = set()
        self._known = companies_by_spelling()
        self._owned = set(Ownership.objects.values_list("company", flat=True))

    def store(self, row: Record) -> None:
        name, type = row.values["name"], fold(row.values.get("type", ""))
        aliases = aliases_in(row.values.get("aliases", ""))
        company = self._find(name)
        if company and company.pk in self.rows:
            require_same(self.rows[company.pk], row, apart_from=["name"])
            return
        if company is None:
            company = Company()
            describe(company, name, type, aliases, find=self._find)
            ledger.save(
                company, "company.added", actor=self.actor, now=self.now, reason=self.reason
            )
            self.added.add(company.pk)
        else:
            company = self._updated(company, type or company.type, aliases)
        self._known |= dict.fromkeys(map(fold, company.spellings), company)
        self.rows[company.pk] = row

    def set_parent(self, pk: int, row: Record, tree: Tree) -> None:
        if not (name := row.values.get("parent")):
            return
        parent = self._find(name)
        if parent is None:
            raise Refusal(f"“{name}” is not a known company. Give it a row.", field="parent")
        if parent.pk == pk:
            raise Refusal("A company cannot be its own parent.", field="parent")
        if tree.parent(pk, day_of(self.now)) == parent.pk:
            return
        if pk in self._owned:
            cure = "Record the change, with its date, on the company's page."
            raise Refusal(f"The desk has its ownership otherwise. {cure}", field="parent")
        owned = Ownership(company_id=pk, parent=parent, start_date=None)
        ledger.save(owned, "company.parent-set", actor=self.actor, now=self.now, reason=self.reason)
        self.changed.add(pk)

    def _find(self, name: str) -> Company | None:
        return self._known.get(fold(name))

    def _updated(self, company: Company, type: str, aliases: list[str]) -> Company:
        new = [alias for alias in aliases if self._find(alias) != company]
        if type == company.type and not new:
            return company
        self.changed.add(company.pk)
        return edit_company(
            actor=self.actor,
            now=self.now,
            company=company,
            version=company.version,
            name=company.name,
            type=type,
            aliases=[*company.aliases, *new],
        )
