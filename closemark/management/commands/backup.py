from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.utils import timezone

from closemark.backup.saving import back_up
from common.commands import DeskCommand, stoppable


class Command(DeskCommand):
    help = "Writes the whole desk, with its files and keys, to one file. Safe while it runs."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")
        parser.add_argument("--replace", action="store_true", help="replace an earlier backup")

    def handle(self, *, file: Path, replace: bool, **options: Any) -> None:
        with stoppable("Stopped. No backup was made."):
            saved = back_up(file, now=timezone.now(), replace=replace)
        summary = {
            "file": str(file),
            "made_at": saved.manifest.made_at,
            "rows": saved.manifest.rows,
            "bytes": saved.size,
            "sha256": saved.sha256,
            "keys": saved.manifest.keys,
            "paused_ms": round(saved.paused_seconds * 1000),
            "notes": saved.notes,
        }
        lines = [
            f"Backed up {saved.manifest.rows:,} rows to {file} ({saved.size / 1e6:,.1f} MB).",
            "It holds sources' names and the desk's private keys, unencrypted. Keep it safe.",
            *saved.notes,
        ]
        self.show(summary, "\n".join(lines))
