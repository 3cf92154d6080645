from argparse import ArgumentParser
from datetime import date
from pathlib import Path
from typing import Any

from django.utils import timezone

from catalogue.transfer import export_catalogue
from common.commands import DeskCommand, add_date
from common.refusals import Refusal


class Command(DeskCommand):
    help = "Writes the whole catalogue as YAML, with every approved change unless --on is given."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", help="where to write it; - is standard output")
        add_date(parser, "--on", "on", required=False)

    def handle(self, *, file: str, on: date | None, **options: Any) -> None:
        text = export_catalogue(actor=None, now=timezone.now(), on=on)
        if file == "-":
            self.show({"catalogue": text}, text)
            return
        try:
            Path(file).write_text(text, encoding="utf-8")
        except OSError as error:
            raise Refusal(f"Cannot write {file}: {error.strerror}. Check its folder.") from None
        self.show({"file": file}, f"Wrote the catalogue to {file}.")
