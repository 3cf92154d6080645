"""A source's back office sends its own company's deals, and reads back only those."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from django.db.models import QuerySet

from accounts.models import User
from common.canonical import plain_data
from common.refusals import Forbidden
from market_data.details import Details
from market_data.models import Kind, Observation
from sources.models import GO_BETWEENS, Company
from sources.names import fold
from sources.selectors import find_company, merged_ids, submitter_company

# These are for the desk to say.
DESK_FIELDS = ("received", "adjustment", "adjusted_for", "contact", "checked_with")
READ_BACK = (
    "series",
    "kind",
    "period",
    "delivery_start",
    "delivery_end",
    "price",
    "unit",
    "dollar_price",
    "basis",
    "volume",
    "volume_unit",
    "port",
    "buyer",
    "seller",
    "source",
    "time",
    "received",
    "charter_days",
    "built",
    "wobbe",
)


def as_submitted(
    company: Company, details: Details, find: Callable[[str], Company | None] = find_company
) -> Details:
    if fold(details.kind) != Kind.DEAL:
        raise Forbidden("kind: a submitter sends deals only.", field="kind")
    if details.source and find(details.source) != company:
        raise Forbidden(f"source: you can send deals only as {company.name}.", field="source")
    parties = [find(name) for name in (details.buyer, details.seller) if name]
    if company not in parties and company.type not in GO_BETWEENS:
        raise Forbidden(f"buyer: {company.name} must be the buyer or the seller.", field="buyer")
    for name in DESK_FIELDS:
        if getattr(details, name) not in ("", None):
            raise Forbidden(f"{name}: leave this blank. The desk sets it.", field=name)
    # A back office's word confirms a deal.
    return replace(details, source=company.name, confirmed=details.confirmed is not False)


def submitted_by(submitter: User) -> QuerySet[Observation]:
    company = submitter_company(submitter)
    return Observation.objects.filter(sender__in=merged_ids(company) if company else [])


def words_of(details: Details) -> dict[str, Any]:
    """Names stay as they were typed: resolving one would show what the desk knows of it."""
    stated = details.stated()
    return plain_data({name: None if stated[name] == "" else stated[name] for name in READ_BACK})


def read_back(observation: Observation) -> dict[str, Any]:
    """All that a submitter may see of a deal."""
    sent = observation.as_sent or {}
    return {"id": observation.pk} | {name: sent.get(name) for name in READ_BACK}


def company_of(submitter: User) -> Company:
    company = submitter_company(submitter)
    if company is None:
        raise Forbidden(f"{submitter} is not tied to a company yet. Ask the desk's editor.")
    return company
