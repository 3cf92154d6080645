from collections.abc import Callable, Iterable
from datetime import date, datetime

from accounts.access import require
from accounts.models import OVERSEERS, RECORDERS, STAFF, Role, User
from audit import ledger
from audit.conflicts import unchanged
from common.refusals import Forbidden, Refusal
from common.transactions import writing
from sources.models import Company, CompanyType, Outcome, Ownership, Verification
from sources.names import fold, tidy
from sources.ownership import Tree
from sources.selectors import find_company, merged_ids, survivor
from sources.services.checks import one_line, one_of


@writing()
def company_named(*, actor: User, now: datetime, name: str) -> Company:
    """The company of that name, which is added as pending if the desk does not know it."""
    require(actor, *RECORDERS, Role.SUBMITTER)
    name = one_line(name, "the company's name", field="company")
    return find_company(name) or ledger.save(
        Company(name=name), "company.added", actor=actor, now=now
    )


@writing()
def add_company(
    *,
    actor: User,
    now: datetime,
    name: str,
    type: str,
    aliases: Iterable[str] = (),
    parent: Company | None = None,
) -> Company:
    require(actor, *STAFF)
    company = Company()
    describe(company, name, type, aliases)
    ledger.save(company, "company.added", actor=actor, now=now)
    if parent:
        set_parent(actor=actor, now=now, company=company, parent=parent, start_date=None)
    return company


@writing()
def edit_company(
    *,
    actor: User,
    now: datetime,
    company: Company,
    version: int,
    name: str,
    type: str,
    aliases: Iterable[str],
) -> Company:
    """A former name becomes an alias, so that files which still use it find the company."""
    require(actor, *STAFF)
    company = unchanged(company, version)
    if company.merged_into:
        raise Refusal(f"{company} has been merged into {company.merged_into}. Edit that instead.")
    if type != company.type and _has_been_put_forward(company):
        _require_overseer_for_type(actor)
    describe(company, name, type, [*aliases, company.name])
    return ledger.save(company, "company.edited", actor=actor, now=now)


@writing()
def set_parent(
    *,
    actor: User,
    now: datetime,
    company: Company,
    parent: Company | None,
    start_date: date | None,
    reason: str = "",
) -> Ownership:
    """With no date, it holds from the beginning until the first dated change."""
    require(actor, *STAFF)
    company, parent = survivor(company), parent and survivor(parent)
    if parent == company:
        raise Refusal("A company cannot be its own parent.", field="parent")
    ownership = Ownership(company=company, parent=parent, start_date=start_date)
    ledger.save(ownership, "company.parent-set", actor=actor, now=now, reason=reason)
    if Tree().has_cycle():
        cure = "End the other ownership first, or check the date."
        raise Refusal(f"{company} would come to own itself. {cure}", field="parent")
    return ownership


def describe(
    company: Company,
    name: str,
    type: str,
    aliases: Iterable[str],
    *,
    find: Callable[[str], Company | None] = find_company,
) -> None:
    company.name = one_line(name, "the company's name", field="name")
    company.type = type and one_of(type, CompanyType.values, field="type")
    given = [one_line(alias, "each alias", field="aliases") for alias in aliases if tidy(alias)]
    distinct = {fold(alias): alias for alias in given if fold(alias) != fold(name)}
    company.aliases = list(distinct.values())
    for spelling in company.spellings:
        other = find(spelling)
        if other and other.pk != company.pk:
            raise Refusal(
                f"“{spelling}” already stands for {other}. Use that company, or merge the two.",
                field="name" if spelling == company.name else "aliases",
            )


def _has_been_put_forward(company: Company) -> bool:
    verifications = Verification.objects.filter(company__in=merged_ids(company))
    return verifications.exclude(outcome=Outcome.DECLINED).exists()


def _require_overseer_for_type(actor: User) -> None:
    # A broker's word confirms a deal, so the type is part of what the approver agrees to.
    if not User.objects.get(pk=actor.pk).has_role(*OVERSEERS):
        message = "Once verification is requested, only an editor or compliance changes the type."
        raise Forbidden(message, field="type")
