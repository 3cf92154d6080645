from argparse import ArgumentParser
from datetime import date
from pathlib import Path
from typing import Any

from django.utils import timezone

from accounts.selectors import user_named
from common.commands import DeskCommand, add_date
from common.refusals import Refusal
from common.terminal import working
from compliance.packs.making import make_pack


class Command(DeskCommand):
    help = "Makes an evidence pack: one zip for an auditor, which verify_pack checks offline."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("series")
        parser.add_argument("file", type=Path, help="the zip to write, which must not exist")
        add_date(parser, "--from", "start")
        add_date(parser, "--to", "end")
        parser.add_argument("--user", required=True, help="an editor or a compliance officer")
        parser.add_argument("--pseudonyms", action="store_true", help="disguise the sources")

    def handle(self, *, series: str, file: Path, start: date, end: date, **options: Any) -> None:
        actor = user_named(options["user"])
        try:
            file.touch(mode=0o600, exist_ok=False)
        except OSError as error:
            raise Refusal(f"Cannot write {file}: {error.strerror}. Choose another path.") from None
        try:
            with working("Making the pack"):
                pack = make_pack(
                    actor=actor,
                    now=timezone.now(),
                    series=series,
                    start=start,
                    end=end,
                    pseudonyms=options["pseudonyms"],
                )
            file.write_bytes(pack.content)
        except BaseException:
            file.unlink()
            raise
        self.show({"file": str(file), "size": len(pack.content)}, f"Wrote {file}.")
