from argparse import ArgumentParser
from datetime import date
from typing import Any

from django.urls import reverse
from django.utils import timezone

from accounts.selectors import user_named
from catalogue.differences import differences
from catalogue.transfer import import_catalogue
from common.commands import DeskCommand, add_date, read_file
from common.terminal import table


class Command(DeskCommand):
    help = "Proposes whatever differs in a catalogue file. A second editor must approve it."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", help="as export_catalogue writes; - is standard input")
        parser.add_argument("--user", required=True, help="the editor who puts it forward")
        parser.add_argument("--reason", default="Imported from a file")
        add_date(parser, "--from", "start", required=False)

    def handle(self, *, file: str, user: str, reason: str, start: date | None, **_: Any) -> None:
        change = import_catalogue(
            actor=user_named(user),
            now=timezone.now(),
            content=read_file(file),
            effective_date=start,
            reason=reason,
        )
        if change is None:
            self.show({"change": None}, "The file says what the catalogue says. Nothing to do.")
            return
        rows = [each._asdict() for each in differences(change)]
        page = reverse("catalogue-change", args=[change.pk])
        self.show(
            {"change": change.pk, "effective_date": change.effective_date, "differences": rows},
            f"{table(rows)}\n{change}, from {change.effective_date}, "
            f"awaits a second editor at {page}",
        )
