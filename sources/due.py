"""What is waiting for someone at the desk."""

from datetime import date, datetime

from django.db.models import QuerySet

from sources.models import Company, Contact, Outcome, Status, Verification, VerificationPolicy
from sources.selectors import current_companies
from sources.standing import Standings, day_of


def awaiting_approval() -> QuerySet[Verification]:
    awaiting = Verification.objects.filter(outcome=Outcome.AWAITING).order_by("pk")
    return awaiting.select_related("company__merged_into", "requested_by")


def renewals_due(now: datetime) -> list[tuple[Company, date]]:
    """Companies that lapse soon or have lapsed, with the date, unless suspended or in hand."""
    companies = list(current_companies())
    standings = Standings(company.pk for company in companies)
    in_hand = {verification.company.survivor_id for verification in awaiting_approval()}
    horizon = day_of(now) + VerificationPolicy.current().notice
    due = [
        (company, lapse_date)
        for company in companies
        if (lapse_date := standings.lapse_date(company.pk))
        and lapse_date <= horizon
        and company.pk not in in_hand
        and standings.at(company.pk, now).status != Status.SUSPENDED
    ]
    return sorted(due, key=lambda pair: pair[1])


def leavers_without_successor() -> QuerySet[Contact]:
    """From the day that their leaving is recorded, which may be before they go."""
    leavers = Contact.objects.filter(end_date__isnull=False, successor=None, needs_successor=True)
    return leavers.select_related("company__merged_into").order_by("end_date", "pk")
