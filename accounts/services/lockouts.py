"""Limits guesses at passwords and codes. The tally is in the database, which every process shares.

A browser in which a person has signed in before is counted apart, and not by its address, so that
a stranger cannot lock an editor out at the close.
"""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from typing import NamedTuple

from django.db.models import QuerySet
from django.template.defaultfilters import pluralize

from accounts.addresses import network_of
from accounts.models import Attempt, User
from accounts.selectors import claimed_by, recorded_since
from accounts.visitors import TooMany, hidden
from audit import ledger
from audit.models import Entry
from common.refusals import Refusal
from common.transactions import writing

Kind = Attempt.Kind
Limits = tuple[tuple[int, timedelta], ...]  # so many failures within so long

SPELL, DAY = timedelta(minutes=15), timedelta(days=1)
BY_ACCOUNT: dict[str, Limits] = {
    Kind.PASSWORD: ((5, SPELL),),
    Kind.CODE: ((5, SPELL), (20, DAY)),  # there are only a million codes
}
BY_ADDRESS: Limits = ((30, SPELL),)


class Visitor(NamedTuple):
    address: str
    familiar: bool = False


@contextmanager
def guessing(kind: str, *, now: datetime, name: str, visitor: Visitor) -> Iterator[None]:
    """Counts a failure if the block refuses. Never use it inside a transaction.

    The write lock is not held while a password is hashed. So each guess is settled under it
    afterwards, and of many sent together, those past the limit get no answer, right or wrong.
    """
    attempt = Attempt(
        kind=kind,
        name=hidden(name.lower()),
        network=hidden(network_of(visitor.address)),
        familiar=visitor.familiar,
        at=now,
    )
    _refuse_if_locked(attempt)  # so that a flood never queues for the lock
    try:
        yield
    except Refusal:
        with writing():
            _refuse_if_locked(attempt)
            Attempt.objects.filter(at__lte=now - DAY).delete()
            attempt.save()
            _record_lock_outs(attempt, name, visitor.address)
        _refuse_if_locked(attempt)
        raise
    with writing():
        _refuse_if_locked(attempt)
        _of_account(attempt).delete()


@writing()
def unlock(*, now: datetime, user: User) -> None:
    """For the operator alone: an admin who could unlock could guess without end."""
    Attempt.objects.filter(name=hidden(user.username.lower())).delete()
    ledger.write("user.unlocked", actor=None, now=now, record=user)


@writing()
def unlock_address(*, now: datetime, address: str) -> None:
    """Each account's own tally stands."""
    Attempt.objects.filter(network=hidden(network_of(address))).update(network="")
    ledger.write("address.unlocked", actor=None, now=now, reason=address)


def forget_wrong_passwords(user: User) -> None:
    Attempt.objects.filter(kind=Kind.PASSWORD, name=hidden(user.username.lower())).delete()


def _of_account(attempt: Attempt) -> QuerySet[Attempt]:
    return Attempt.objects.filter(kind=attempt.kind, name=attempt.name, familiar=attempt.familiar)


def _account_wait(attempt: Attempt) -> timedelta:
    return _wait(_of_account(attempt), BY_ACCOUNT[attempt.kind], attempt.at)


def _address_wait(attempt: Attempt) -> timedelta:
    if attempt.familiar:
        return timedelta()
    return _wait(Attempt.objects.filter(network=attempt.network), BY_ADDRESS, attempt.at)


def _wait(attempts: QuerySet[Attempt], limits: Limits, now: datetime) -> timedelta:
    wait = timedelta()
    for most, period in limits:
        recent = attempts.filter(at__gt=now - period).order_by("-at")
        for oldest in recent.values_list("at", flat=True)[most - 1 : most]:
            wait = max(wait, oldest + period - now)
    return wait


def _refuse_if_locked(attempt: Attempt) -> None:
    by_account, by_address = _account_wait(attempt), _address_wait(attempt)
    if minutes := math.ceil(max(by_account, by_address) / timedelta(minutes=1)):
        what = "this account" if by_account > by_address else "your address"
        number, unit = (minutes, "minute") if minutes < 120 else (math.ceil(minutes / 60), "hour")
        raise TooMany(
            f"After too many failed attempts, {what} is locked. Try again in {number} "
            f"{unit}{pluralize(number)}, or ask the desk's operator to unlock it."
        )


def _record_lock_outs(attempt: Attempt, name: str, address: str) -> None:
    """A stranger can cause these entries, so each is rationed."""
    now, action = attempt.at, f"user.{attempt.kind}-locked"
    reason = f"Too many failed attempts, the last from {address}"
    user = claimed_by(name) if _account_wait(attempt) else None
    if user and not recorded_since(user, action, now - DAY):
        ledger.write(action, actor=None, now=now, record=user, reason=reason)
    if _address_wait(attempt):
        last = Entry.objects.filter(action="address.locked").order_by("sequence").last()
        if last is None or last.at <= now - timedelta(hours=1):
            ledger.write("address.locked", actor=None, now=now, reason=reason)
