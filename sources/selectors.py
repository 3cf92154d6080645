from datetime import date

from django.db.models import Q, QuerySet
from django.utils import timezone

from accounts.models import User
from sources import names
from sources.models import Company, Contact, Handle, Submitter


def current_companies() -> QuerySet[Company]:
    return Company.objects.filter(merged_into=None).order_by("folded")


def survivor(company: Company) -> Company:
    """The company as it is stored now, or the one that it has been merged into."""
    return Company.objects.select_related("merged_into").get(pk=company.pk).current


def merged_ids(company: Company) -> list[int]:
    """Every record that is this company, the survivor first."""
    kept = survivor(company)
    return [kept.pk, *kept.merged.order_by("pk").values_list("pk", flat=True)]


def find_company(name: str) -> Company | None:
    companies = Company.objects.select_related("merged_into")
    found = companies.filter(folded__contains=f"\n{names.fold(name)}\n").first()
    return found.current if found else None


def companies_by_spelling() -> dict[str, Company]:
    """What `find_company` gives for each folded name, for looking up many."""
    companies = Company.objects.order_by("-pk").in_bulk()
    return {
        names.fold(spelling): companies[each.survivor_id]
        for each in companies.values()
        for spelling in each.spellings
    }


def contacts_of(company: Company) -> QuerySet[Contact]:
    return Contact.objects.filter(company__in=merged_ids(company)).order_by("name", "pk")


def find_contact(company: Company, name: str) -> Contact | None:
    """Of namesakes, the one who is still there, or else who left last."""
    wanted = names.fold(name)
    found = [contact for contact in contacts_of(company) if names.fold(contact.name) == wanted]
    return max(found, key=lambda contact: contact.end_date or date.max, default=None)


def submitter_company(user: User) -> Company | None:
    tie = Submitter.objects.filter(user=user).select_related("company__merged_into").first()
    return tie.company.current if tie and tie.company else None


def company_names() -> list[str]:
    return list(current_companies().values_list("name", flat=True))


def contact_names(on: date | None = None) -> list[tuple[str, str]]:
    """Each contact who has not left by that day, or today, with their company."""
    staying = Q(end_date=None) | Q(end_date__gte=on or timezone.now().date())
    rows = Contact.objects.filter(staying).values_list(
        "name", "company__merged_into__name", "company__name"
    )
    return sorted({(name, merged or own) for name, merged, own in rows})


def verified_handles() -> QuerySet[Handle]:
    handles = Handle.objects.filter(withdrawn_at=None).select_related("contact__company")
    return handles.order_by("contact__name", "pk")


def lookalikes() -> dict[int, list[Company]]:
    """For each company, the others that it may be a misspelling of."""
    companies = Company.objects.in_bulk()
    alike = names.lookalikes(_spellings(companies))
    return {pk: [companies[other] for other in sorted(others)] for pk, others in alike.items()}


def companies_like(*spellings: str) -> list[Company]:
    companies = Company.objects.in_bulk()
    newcomer = 0
    alike = names.lookalikes([*_spellings(companies), *((newcomer, each) for each in spellings)])
    return [companies[pk] for pk in sorted(alike.get(newcomer, ()))]


def _spellings(companies: dict[int, Company]) -> list[tuple[int, str]]:
    return [(each.survivor_id, name) for each in companies.values() for name in each.spellings]
