from argparse import ArgumentParser
from typing import Any

from django.utils import timezone

from accounts.management.roles import add_role_option, roles_in
from accounts.services import links, people
from audit.keychecks import require_secret_key
from common.commands import DeskCommand
from common.transactions import writing


class Command(DeskCommand):
    help = "Adds a person, and prints a link that sets their password once."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", help="the name with which they sign in")
        add_role_option(parser)
        parser.add_argument("--email", default="")
        parser.add_argument("--full-name", default="")
        parser.add_argument("--organisation", help="a subscriber's organisation, added if new")

    def handle(self, *, name: str, role: list[str], **options: Any) -> None:
        require_secret_key()  # it signs the link
        now = timezone.now()
        organisation = options["organisation"]
        with writing():
            if organisation is not None:
                organisation = people.organisation_named(actor=None, now=now, name=organisation)
            user = people.add_user(
                actor=None,
                now=now,
                username=name,
                roles=roles_in(role),
                full_name=options["full_name"],
                email=options["email"],
                organisation=organisation,
            )
            link = links.operators_link(now=now, user=user)
        self.show(
            {"name": user.username, "roles": user.roles, "link": link},
            f"Added {user} as {' and '.join(user.roles)}. "
            "This link sets the password, once, within three days. "
            f"Open it while `closemark serve` is running:\n{link}",
        )
