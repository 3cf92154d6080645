from datetime import date, datetime

from accounts.access import require
from accounts.models import Organisation, Role, User
from audit import ledger
from audit.conflicts import unchanged
from catalogue.selectors import catalogue_on
from common.refusals import Refusal
from common.transactions import writing
from publishing.models import Entitlement


@writing()
def entitle(
    *,
    actor: User,
    now: datetime,
    organisation: Organisation,
    report: str,
    start_date: date | None = None,
    end_date: date | None = None,
    expiry_date: date | None = None,
    trial: bool = False,
) -> Entitlement:
    require(actor, Role.ADMIN)
    code = catalogue_on(now.date()).find_report(report).code
    entitlement = Entitlement(organisation=organisation, report=code, trial=trial)
    _set_dates(entitlement, start_date, end_date, expiry_date)
    return ledger.save(entitlement, "entitlement.granted", actor=actor, now=now)


@writing()
def change_entitlement(
    *,
    actor: User,
    now: datetime,
    entitlement: Entitlement,
    version: int,
    start_date: date | None,
    end_date: date | None,
    expiry_date: date | None,
    trial: bool = False,
) -> Entitlement:
    require(actor, Role.ADMIN)
    entitlement = unchanged(entitlement, version)
    entitlement.trial = trial
    _set_dates(entitlement, start_date, end_date, expiry_date)
    return ledger.save(entitlement, "entitlement.changed", actor=actor, now=now)


def _set_dates(
    entitlement: Entitlement, start: date | None, end: date | None, expiry: date | None
) -> None:
    if start and end and end < start:
        raise Refusal("The last issue comes before the first.", field="end_date")
    if entitlement.trial and expiry is None:
        raise Refusal("A trial must expire. Give its last day.", field="expiry_date")
    entitlement.start_date = start
    entitlement.end_date = end
    entitlement.expiry_date = expiry
