from argparse import ArgumentParser
from dataclasses import fields, replace
from pathlib import Path
from typing import Any

from django.utils import timezone

from accounts.selectors import user_named
from common.commands import DeskCommand, add_file_options, read_file
from common.refusals import Refusal
from common.summary import Summary
from common.terminal import working
from common.transactions import trial_run
from market_data.importing.kinds import KINDS, Options
from tabular.matching import FIRST_ROWS, IGNORE, Outline, outline


class ImportCommand(DeskCommand):
    kind: str
    by_user = True

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_file_options(parser)
        if self.by_user:
            parser.add_argument("--user", required=True, metavar="NAME", help="who is importing")
        parser.add_argument(
            "--match",
            action="append",
            metavar="COLUMN=NAME",
            help=f"what a column holds, by its heading or number; or COLUMN={IGNORE}",
        )
        parser.add_argument("--first-row", choices=FIRST_ROWS, help="where --match cannot tell")
        parser.add_argument("--dry-run", action="store_true", help="check, and store nothing")

    def handle(self, *, file: str, dry_run: bool, **given: Any) -> None:
        kind = KINDS[self.kind]
        actor = user_named(given["user"]) if self.by_user else None
        options = Options(**{f.name: given[f.name] for f in fields(Options) if given.get(f.name)})
        with working("Reading the file"):
            sheets = kind.open(read_file(file))
            if given["match"]:
                found = outline(
                    sheets, kind.is_heading, sheet=options.sheet, first_row=options.first_row
                )
                options = replace(options, matches=[self._match(m, found) for m in given["match"]])
            reading = kind.read(sheets, options, timezone.now())
            del sheets  # a long file's cells take as much memory as storing it does
        origin = Path(file).name.encode(errors="replace").decode()
        with working(f"Storing {reading.count:,} {self.kind}"), trial_run(dry_run):
            summary = reading.store(actor=actor, now=timezone.now(), origin=origin)
        data, text = self.outcome(summary)
        ending = " This was a dry run, so nothing was stored." if dry_run else ""
        self.show(data | {"dry_run": dry_run}, text + ending)

    def outcome(self, summary: Summary) -> tuple[dict[str, Any], str]:
        return summary.counts(), f"{KINDS[self.kind].label}: {summary}"

    def _match(self, text: str, found: Outline) -> tuple[int, str]:
        column, _, name = text.rpartition("=")
        names = [*KINDS[self.kind].columns, IGNORE]
        if not column or name.strip().lower() not in names:
            raise Refusal(f"Write --match as COLUMN=NAME, with one of: {', '.join(names)}.")
        return found.position(column.strip()), name.strip().lower()
