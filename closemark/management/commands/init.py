from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.utils import timezone

from accounts.models import User
from audit.keychecks import require_secret_key
from audit.signing import set_up_key
from catalogue.services import set_up_desk
from closemark.schema import create_or_upgrade
from common.commands import DeskCommand
from common.terminal import working

FIRST_STEPS = """\
1. Add yourself, leaving out editor if you will not sign prices:
     closemark add_user NAME --role admin,editor
2. Run `closemark serve`, and open the link that add_user printed.
3. Sign in. A checklist leads from there to the first issue."""


class Command(DeskCommand):
    help = "Creates or upgrades the database, and loads the catalogue. Safe to repeat."
    needs_desk = False

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--name", help="the desk's name, as its issues print it")

    def handle(self, *, name: str | None, **options: Any) -> None:
        with working("Preparing the database"):
            migrations = create_or_upgrade()
        set_up_desk(now=timezone.now(), name=name)
        set_up_key(now=timezone.now())
        require_secret_key()
        lines = [f"Upgraded the desk with {migration}." for migration in migrations]
        lines.append(f"The desk is ready in {settings.HOME}.")
        if not User.objects.exists():
            lines.append(FIRST_STEPS)
        self.show({"home": str(settings.HOME), "migrations": migrations}, "\n".join(lines))
