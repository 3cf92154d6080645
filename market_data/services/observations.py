from collections import Counter
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cache

from django.db.models import QuerySet

from accounts.access import require
from accounts.models import RECORDERS, Role, User
from audit import ledger
from audit.conflicts import unchanged
from catalogue.selectors import Catalogues
from common.canonical import digest
from common.refusals import Conflict, Refusal, required_text
from common.transactions import writing
from market_data.cleaning import clean, clean_all
from market_data.details import COMPANIES, Details, details_of
from market_data.models import Observation
from market_data.submitters import as_submitted, company_of, submitted_by, words_of
from sources.models import Company
from sources.selectors import find_company
from sources.services.companies import company_named
from sources.services.contacts import contact_named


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
    cleaned = clean(replace(details, time=now) if just_happened else details, Catalogues(), now=now)
    fingerprint = _fingerprint(details, cleaned)
    key = digest([actor.pk, idempotency_key]) if idempotency_key else ""
    keyed = Observation.objects.filter(idempotency_key__gt="")  # as its index is
    if key and (earlier := keyed.filter(idempotency_key=key).first()):
        if earlier.fingerprint != fingerprint:
            cure = "Reload the form, or send a new Idempotency-Key."
            raise Conflict(f"That key has recorded a different observation. {cure}")
        return earlier
    observation = _new(_Names(actor, now), cleaned, fingerprint, key)
    return ledger.save(observation, "observation.recorded", actor=actor, now=now)


@writing()
def import_observations(*, actor: User, now: datetime, rows: dict[str, Details]) -> Imported:
    """Stores all the rows or none. Those that were recorded before are skipped."""
    require(actor, *RECORDERS, Role.SUBMITTER)
    by_staff = actor.has_role(*RECORDERS)
    sent = rows if by_staff else _all_as_submitted(company_of(actor), rows)
    cleaned = clean_all(sent, Catalogues(), now=now)
    fingerprints = list(map(_fingerprint, sent.values(), cleaned))
    # A back office's report is news even if the desk has heard it, and must not learn that it has.
    earlier = _counts(Observation.objects.all() if by_staff else submitted_by(actor), fingerprints)
    names, added = _Names(actor, now), []
    for details, fingerprint in zip(cleaned, fingerprints, strict=True):
        # Twin rows in one file are two reports, so each is matched with one earlier record.
        earlier[fingerprint] -= 1
        if earlier[fingerprint] < 0:
            added.append(_new(names, details, fingerprint))
    ledger.add_each(added, "observation.recorded", actor=actor, now=now)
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
    _fill(observation, clean(details, Catalogues(), now=now), _Names(actor, now))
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
    observation.withdrawn = clean(details, Catalogues(), now=now).withdrawn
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
    return details if actor.has_role(*RECORDERS) else as_submitted(company_of(actor), details)


def _all_as_submitted(company: Company, rows: dict[str, Details]) -> dict[str, Details]:
    sent, find = {}, cache(find_company)
    for place, details in rows.items():
        try:
            sent[place] = as_submitted(company, details, find)
        except Refusal as error:
            raise type(error)(f"{place}: {error} Nothing was stored.") from None
    return sent


def _counts(among: QuerySet[Observation], fingerprints: list[str]) -> Counter[str]:
    distinct = list(set(fingerprints))
    counts: Counter[str] = Counter()
    for start in range(0, len(distinct), 500):
        found = among.filter(fingerprint__in=distinct[start : start + 500])
        counts.update(found.values_list("fingerprint", flat=True))
    return counts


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


class _Names:
    """Finds or adds each company and contact once, however many rows name it."""

    def __init__(self, actor: User, now: datetime) -> None:
        self.actor, self.now = actor, now
        self.company = cache(lambda name: company_named(actor=actor, now=now, name=name))
        self.contact = cache(
            lambda company, name: contact_named(actor=actor, now=now, company=company, name=name)
        )


def _new(names: _Names, details: Details, fingerprint: str, key: str = "") -> Observation:
    observation = Observation(
        recorded_at=names.now,
        entered_by=names.actor,
        submitted=not names.actor.has_role(*RECORDERS),
        fingerprint=fingerprint,
        idempotency_key=key,
    )
    _fill(observation, details, names)
    if observation.submitted:
        observation.sender, observation.as_sent = observation.source, words_of(details)
    return observation


def _fill(observation: Observation, details: Details, names: _Names) -> None:
    values = details.stated() | {"flags": details.flags.split(), "contact": None}
    for name in COMPANIES:
        named = values[name].strip()
        values[name] = names.company(named) if named else None
    if details.contact.strip():
        values["contact"] = names.contact(values["source"], details.contact)
    for name, value in values.items():
        setattr(observation, name, value)


def _for_change(actor: User, observation: Observation, version: int) -> Observation:
    require(actor, *RECORDERS)
    observation = unchanged(observation, version)
    if observation.voided_at:
        raise Refusal("It is void, and cannot be changed. Record it afresh.")
    observation.changed_by = sorted({*observation.changed_by, actor.pk})
    return observation
