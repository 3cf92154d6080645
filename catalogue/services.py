import json
from datetime import date, datetime
from typing import Any

from django.db.models import Max

from accounts.access import require
from accounts.models import Role, User
from audit import ledger
from audit.conflicts import unchanged
from catalogue.checks import check
from catalogue.definitions import Reference
from catalogue.layers import Changes, require_kinds
from catalogue.models import Desk, Version
from catalogue.selectors import Catalogues, catalogue_on, this_desk
from catalogue.shipped import shipped_entries
from common.canonical import digest, plain_data
from common.refusals import Refusal, required_text
from common.transactions import writing
from methodology.units import price_unit


@writing()
def add_version(
    *,
    actor: User | None,
    now: datetime,
    changes: Changes,
    effective_date: date | None,
    reason: str,
) -> Version:
    """Replaces whole entries from a date. People reach it only through `approvals`."""
    if actor:
        require(actor, Role.EDITOR)
    require_kinds(changes)
    text = json.dumps(plain_data(changes), ensure_ascii=False)
    version = Version(
        number=(Version.objects.aggregate(last=Max("number"))["last"] or 0) + 1,
        effective_date=effective_date,
        reason=reason,
        changes=text,
        digest=digest(text),
        created_at=now,
    )
    ledger.save(version, "catalogue.changed", actor=actor, now=now, reason=reason)
    for catalogue in Catalogues().since(effective_date or date.min):
        check(catalogue)
    return version


@writing()
def set_up_desk(*, now: datetime, name: str | None = None, is_demo: bool = False) -> None:
    """Adds whatever shipped entries the desk has never had, and changes none that it has."""
    desk = this_desk()
    if desk is None or (name and name != desk.name):
        desk = desk or Desk(is_demo=is_demo)
        desk.name = (name or "Closemark")[:200]
        ledger.save(desk, "desk.named", actor=None, now=now)
    known = _ever_held()
    new = {
        kind: {code: data for code, data in entries.items() if (kind, code) not in known}
        for kind, entries in shipped_entries().items()
    }
    if any(new.values()):
        reason = "The catalogue as shipped"
        add_version(actor=None, now=now, changes=new, effective_date=None, reason=reason)


@writing()
def add_reference_series(
    *, actor: User | None, now: datetime, code: str, unit: str, monthly: bool = False
) -> Reference:
    """Someone else's prices are no part of the methodology, so this needs no approval."""
    if code in catalogue_on(date.max).series:
        raise Refusal(f"There is already a series {code}.", field="series")
    if ("series", code) in _ever_held():  # its removal would remove this one too
        message = f"The series {code} was removed from the catalogue. Choose another code."
        raise Refusal(message, field="series")
    series = Reference(
        code=code, name=code, unit=price_unit(unit), periods=("any",), monthly=monthly
    )
    add_version(
        actor=actor,
        now=now,
        changes={"series": {code: series}},
        effective_date=None,
        reason=f"Added the reference series {code}",
    )
    return series


@writing()
def describe_desk(*, actor: User, now: datetime, version: int, **details: Any) -> Desk:
    """Its name, and how the public reaches it."""
    require(actor, Role.EDITOR)
    desk = unchanged(Desk.objects.get(), version)
    for name in Desk.described_by:
        setattr(desk, name, details.get(name, getattr(desk, name)))
    desk.name = required_text(desk.name, "Give the desk a name.", field="name")
    return ledger.save(desk, "desk.described", actor=actor, now=now)


def _ever_held() -> set[tuple[str, str]]:
    """The kind and code of every entry in any version."""
    return {
        (kind, code)
        for text in Version.objects.values_list("changes", flat=True)
        for kind, entries in json.loads(text).items()
        for code in entries
    }
