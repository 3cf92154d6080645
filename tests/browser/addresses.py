"""Runs inside the demo. Gives an address of each kind, making what the demo has none of."""

from datetime import timedelta
from urllib.parse import urlsplit

from django.test import Client, override_settings
from django.urls import reverse
from django.utils import timezone

from accounts.models import Link, User
from accounts.services.links import ask_confirmation, operators_link, url_of
from compliance.patterns.reviews import record_review
from compliance.patterns.scan import Scan
from publishing.mailing.choices import token_for
from publishing.models import Letter
from sources.models import Contact
from sources.services.handles import verify_handle
from tests.browser.tour import ROLES
from tests.whole_desk import routes


def sessions():
    """In place of signing in, whose password check is slow on purpose."""
    clients = {role: Client() for role in ROLES}
    for role, client in clients.items():
        client.force_login(User.objects.get(username=role))
    return {role: client.cookies["sessionid"].value for role, client in clients.items()}


def addresses():
    now = timezone.now()
    review_patterns(now)
    add_a_handle(now)
    link = operators_link(now=now, user=User.objects.get(username="editor2"))
    token = token_for(User.objects.get(username="subscriber"), Letter.objects.first())
    return {name: routes.address(name) for name in routes.ROLES} | {
        "set-password": urlsplit(link).path,
        "confirm-email": urlsplit(confirmation_link(now)).path,
        "unsubscribe": reverse("unsubscribe", args=[token]),
    }


def add_a_handle(now):
    verify_handle(
        actor=User.objects.get(username="reporter"),
        now=now,
        contact=Contact.objects.first(),
        messenger="Chat",
        name="front.desk",
        evidence="By a call to the switchboard",
    )


def confirmation_link(now):
    """For compliance, who opens whatever page no link leads to."""
    User.objects.filter(username="compliance").update(email="compliance@desk.example")
    user = User.objects.get(username="compliance")
    with override_settings(SENDS_EMAIL=True):
        ask_confirmation(actor=user, now=now)
    return url_of(Link.objects.get(user=user))


def review_patterns(now):
    start, end = now.date() - timedelta(days=1), now.date()
    scan = Scan(start, end)
    record_review(
        actor=User.objects.get(username="compliance"),
        now=now,
        start=start,
        end=end,
        seen=scan.seen,
        conclusions={finding.key: "Chance" for finding in scan.findings},
        summary="Nothing to pursue",
    )
