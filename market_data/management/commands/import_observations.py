from argparse import ArgumentParser
from typing import Any

from django.utils import timezone

from accounts.selectors import user_named
from common.commands import DeskCommand, add_file_options, file_options, read_file, working
from common.transactions import trial_run
from market_data.details import from_file
from market_data.services.observations import import_observations


class Command(DeskCommand):
    help = "Records a file of observations. It stores every row or none."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_file_options(parser)
        parser.add_argument("--user", required=True, metavar="NAME", help="who is recording them")
        parser.add_argument("--series", default="", help="the series of rows that name none")
        parser.add_argument("--dry-run", action="store_true", help="check, and store nothing")

    def handle(self, *, file: str, user: str, series: str, dry_run: bool, **options: Any) -> None:
        actor = user_named(user)
        with working("Reading the file"):
            rows = from_file(read_file(file), series=series, **file_options(options))
        with working(f"Recording {len(rows):,} observations"), trial_run(dry_run):
            imported = import_observations(actor=actor, now=timezone.now(), rows=rows)
        added, skipped = len(imported.added), imported.skipped
        text = f"{added} added, {skipped} skipped{' (already recorded)' if skipped else ''}."
        if dry_run:
            text += " This was a dry run, so nothing was stored."
        self.show({"added": added, "skipped": skipped, "dry_run": dry_run}, text)
