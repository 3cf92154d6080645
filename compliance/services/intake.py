"""Takes a complaint from anyone. It reads no price and sends no mail, so it can leak neither."""

from datetime import date, datetime

from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from accounts import visitors
from audit import ledger
from catalogue.selectors import catalogue_on
from common.refusals import Refusal, required_text
from common.transactions import writing
from compliance.deadlines import working_days_after
from compliance.models import Complaint, Policy
from compliance.models.references import new_reference


def public_series(now: datetime) -> dict[str, str]:
    """The name of each series of a report that the desk runs today."""
    catalogue = catalogue_on(now.date())
    codes = (code for report in catalogue.enabled_reports for code in report.series)
    return {code: catalogue.series[code].name for code in codes}


@writing()
def receive_complaint(
    *,
    now: datetime,
    address: str,
    name: str,
    email: str,
    text: str,
    organisation: str = "",
    series: str = "",
    date: date | None = None,
    ticket: str = "",
) -> Complaint:
    try:
        validate_email(email)
    except ValidationError:
        raise Refusal("Give one email address for our reply.", field="email") from None
    if series and series not in public_series(now):
        raise Refusal("Choose a price from the list, or none.", field="series")
    policy = Policy.current()
    complaint = Complaint(
        reference=new_reference("C"),
        name=required_text(name, "Give your name.", field="name"),
        organisation=organisation,
        email=email,
        text=required_text(text, "Say what is wrong.", field="text"),
        series=series,
        date=date,
        received_at=now,
        acknowledgement_due_date=working_days_after(policy, now, policy.acknowledge_days),
        answer_due_date=working_days_after(policy, now, policy.answer_days),
    )
    allowance = policy.complaints_an_hour
    visitors.admit(
        "complaints", now=now, address=address, email=email, ticket=ticket, allowance=allowance
    )
    return ledger.save(complaint, "complaint.received", actor=None, now=now)
