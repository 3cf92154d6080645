from collections import Counter
from dataclasses import dataclass, replace
from datetime import datetime

from accounts.access import require
from accounts.models import Role, User
from audit import ledger
from audit.conflicts import unchanged
from catalogue.selectors import Editions
from common.canonical import digest
from common.refusals import Conflict, Refusal, required_text
from common.transactions import writing
from market_data.cleaning import clean, clean_all
from market_data.details import COMPANIES, Details, details_of
from market_data.models import Observation
from market_data.submitters import as_submitted, submitted_by, words_of
from sources.services.companies import company_named
from sources.services.contacts import contact_named

RECORDERS = (Role.REPORTER, Role.EDITOR)


@dataclass(frozen=True)
class Imported:
    added: list[Observation]
    skipped: int  # recorded before


@writing()
def record(
    *,
    actor: User,
    now: datetime,
    details: Details,
    idempotency_key: str = "",
    just_happened: bool = False,
) -> Observation:
    """Sent again under the same key, it returns the first record and stores nothing."""
    require(actor, *RECORDERS, Role.SUBMITTER)
    details = _as_sent_by(actor, details)
    cleaned = clean(replace(details, time=now) if just_happened else details, Editions(), now=now)
    fingerprint = _fingerprint(details, cleaned)
    key = digest([actor.pk, idempotency_key]) if idempotency_key else ""
    keyed = Observation.objects.filter(idempotency_key__gt="")  # as its index is
    if key and (earlier := keyed.filter(idempotency_key=key).first()):
        if earlier.fingerprint != fingerprint:
            cure = "Reload the form, or send a new Idempotency-Key."
            raise Conflict(f"That key has recorded a different observation. {cure}")
        return earlier
    return _add(actor, now, cleaned, fingerprint, key)


@writing()
def import_observations(*, actor: User, now: datetime, rows: dict[str, Details]) -> Imported:
    """Stores all the rows or none. Those that were recorded before are skipped."""
    require(actor, *RECORDERS, Role.SUBMITTER)
    sent = {}
    for place, details in rows.items():
        try:
            sent[place] = _as_sent_by(actor, details)
        except Refusal as error:
            raise type(error)(f"{place}: {error} Nothing was stored.") from None
    # A back office's report is news even if the desk has heard it, and must not learn that it has.
    by_staff = actor.has_role(*RECORDERS)
    earlier = Observation.objects.all() if by_staff else submitted_by(actor)
    added = []
    # Twin rows in one file are two reports, so each is matched with one earlier record.
    met: Counter[str] = Counter()
    for details, cleaned in zip(sent.values(), clean_all(sent, Editions(), now=now), strict=True):
        fingerprint = _fingerprint(details, cleaned)
        met[fingerprint] += 1
        if met[fingerprint] > earlier.filter(fingerprint=fingerprint).count():
            added.append(_add(actor, now, cleaned, fingerprint))
    return Imported(added, skipped=len(rows) - len(added))


@writing()
def amend(
    *,
    actor: User,
    now: datetime,
    observation: Observation,
    version: int,
    details: Details,
    reason: str,
) -> Observation:
    reason = required_text(reason, "Say why it is being amended.")
    observation = _for_change(actor, observation, version)
    details = replace(details, received=details.received or observation.received)
    before = ledger.snapshot(observation)
    _fill(observation, clean(details, Editions(), now=now), actor, now)
    if ledger.snapshot(observation) == before:
        raise Refusal("Nothing was changed.")
    observation.revision += 1
    observation.amended_at = now
    return ledger.save(observation, "observation.amended", actor=actor, now=now, reason=reason)


@writing()
def withdraw(
    *,
    actor: User,
    now: datetime,
    observation: Observation,
    version: int,
    reason: str,
    withdrawn: datetime | None = None,
) -> Observation:
    """Its company took the quote back. It stays counted, but no longer stands."""
    reason = required_text(reason, "Say why it was withdrawn.")
    observation = _for_change(actor, observation, version)
    if observation.withdrawn:
        raise Refusal("It has already been withdrawn. Amend it to change when.")
    details = replace(details_of(observation), withdrawn=withdrawn or max(now, observation.time))
    observation.withdrawn = clean(details, Editions(), now=now).withdrawn
    return ledger.save(observation, "observation.withdrawn", actor=actor, now=now, reason=reason)


@writing()
def void(
    *, actor: User, now: datetime, observation: Observation, version: int, reason: str
) -> Observation:
    """It should never have been recorded. It stays on file, and is no longer evidence."""
    reason = required_text(reason, "Say why it is void.")
    observation = _for_change(actor, observation, version)
    observation.voided_at = now
    return ledger.save(observation, "observation.voided", actor=actor, now=now, reason=reason)


def _as_sent_by(actor: User, details: Details) -> Details:
    return details if actor.has_role(*RECORDERS) else as_submitted(actor, details)


def _fingerprint(sent: Details, cleaned: Details) -> str:
    """The same however it was spelt, and whenever it arrived."""
    values = cleaned.stated()
    values |= {name: None for name in ("time", "received") if getattr(sent, name) is None}
    for name in (*COMPANIES, "contact"):
        values[name] = " ".join(values[name].casefold().split())
    for name in ("price", "dollar_price", "volume", "adjustment", "wobbe"):
        values[name] = None if values[name] is None else values[name].normalize()
    # Blanks are left out, so that a field added later changes no fingerprint.
    return digest({name: value for name, value in values.items() if value not in ("", None)})


def _add(
    actor: User, now: datetime, details: Details, fingerprint: str, key: str = ""
) -> Observation:
    observation = Observation(
        recorded_at=now,
        entered_by=actor,
        submitted=not actor.has_role(*RECORDERS),
        fingerprint=fingerprint,
        idempotency_key=key,
    )
    _fill(observation, details, actor, now)
    if observation.submitted:
        observation.sender, observation.as_sent = observation.source, words_of(details)
    return ledger.save(observation, "observation.recorded", actor=actor, now=now)


def _fill(observation: Observation, details: Details, actor: User, now: datetime) -> None:
    values = details.stated() | {"flags": details.flags.split(), "contact": None}
    for name in COMPANIES:
        named = values[name].strip()
        values[name] = company_named(actor=actor, now=now, name=named) if named else None
    if details.contact.strip():
        company = values["source"]
        values["contact"] = contact_named(
            actor=actor, now=now, company=company, name=details.contact
        )
    for name, value in values.items():
        setattr(observation, name, value)


def _for_change(actor: User, observation: Observation, version: int) -> Observation:
    require(actor, *RECORDERS)
    observation = unchanged(observation, version)
    if observation.voided_at:
        raise Refusal("It is void, and cannot be changed. Record it afresh.")
    observation.changed_by = sorted({*observation.changed_by, actor.pk})
    return observation
