"""What each subscriber wants by email, and the links by which they stop it."""

from collections.abc import Collection
from datetime import datetime

from django.core import signing

from accounts.access import require
from accounts.models import Role, User
from audit import ledger
from audit.conflicts import unchanged
from common.refusals import NotFound
from common.transactions import writing
from publishing.models import Letter, MailChoice

SALT = "publishing.unsubscribe"


def choice_of(user: User) -> MailChoice:
    return MailChoice.objects.filter(user=user).first() or MailChoice(user=user)


def wants(choice: MailChoice, kind: str, report: str) -> bool:
    """Whoever takes any email takes the corrections."""
    stopped: dict[str, bool] = {
        Letter.Kind.ISSUE: report in choice.stopped_reports,
        Letter.Kind.ALERT: choice.alerts_stopped,
    }
    return not (choice.all_stopped or stopped.get(kind))


@writing()
def choose(
    *,
    actor: User,
    now: datetime,
    version: int,
    stopped_reports: Collection[str],
    alerts_stopped: bool,
    all_stopped: bool,
) -> None:
    require(actor, Role.SUBSCRIBER)
    choice = choice_of(actor)
    if choice.pk:  # a page left open must not undo an unsubscription
        choice = unchanged(choice, version)
    choice.stopped_reports = sorted(stopped_reports)
    choice.alerts_stopped, choice.all_stopped = alerts_stopped, all_stopped
    ledger.save(choice, "mail.chosen", actor=actor, now=now)


def token_for(user: User, letter: Letter) -> str:
    """Made at sending and never stored, so that only the recipient holds it."""
    return signing.Signer(salt=SALT, sep=".").sign_object(
        [user.pk, letter.kind, letter.edition.report]
    )


def read_token(token: str) -> tuple[User, str, str]:
    """Its user, and the kind and report of the letter that carried it."""
    try:
        pk, kind, report = signing.Signer(salt=SALT, sep=".").unsign_object(token)
        return User.objects.get(pk=pk), kind, report
    except (signing.BadSignature, User.DoesNotExist):
        cure = "Copy the whole of it, or sign in and open your email settings."
        raise NotFound(f"This unsubscribe link is not valid. {cure}") from None


@writing()
def unsubscribe(*, now: datetime, token: str) -> None:
    user, kind, report = read_token(token)
    choice = choice_of(user)
    if not wants(choice, kind, report):
        return
    if kind == Letter.Kind.ISSUE:
        choice.stopped_reports = sorted([*choice.stopped_reports, report])
    elif kind == Letter.Kind.ALERT:
        choice.alerts_stopped = True
    else:
        choice.all_stopped = True
    ledger.save(choice, "mail.unsubscribed", actor=user, now=now)
