from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.utils import timezone

from accounts.selectors import user_named
from common.commands import DeskCommand, add_file_options, file_options, read_file, working
from common.transactions import trial_run
from market_data.services.vessel_imports import import_vessels
from market_data.vessel_files import read_vessels


class Command(DeskCommand):
    help = "Adds to the list of vessels, and updates it. It stores every row or none."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_file_options(parser)
        parser.add_argument("--user", required=True, metavar="NAME", help="who is importing them")
        parser.add_argument("--dry-run", action="store_true", help="check, and store nothing")

    def handle(self, *, file: str, user: str, dry_run: bool, **options: Any) -> None:
        actor = user_named(user)
        with working("Reading the file"):
            rows = read_vessels(read_file(file), **file_options(options))
        origin = Path(file).name.encode(errors="replace").decode()
        with working(f"Storing {len(rows):,} vessels"), trial_run(dry_run):
            summary = import_vessels(actor=actor, now=timezone.now(), rows=rows, origin=origin)
        ending = " This was a dry run, so nothing was stored." if dry_run else ""
        self.show(summary.counts() | {"dry_run": dry_run}, f"Vessels: {summary}{ending}")
