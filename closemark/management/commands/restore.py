from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings
from django.utils import timezone

from closemark.backup.restoring import restore
from common.commands import DeskCommand, stoppable


class Command(DeskCommand):
    help = "Restores a backup into an empty desk, on either database. It needs no `init` first."
    needs_desk = False

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")

    def handle(self, *, file: Path, **options: Any) -> None:
        with stoppable("Stopped. Run it again to restore the desk."):
            restored = restore(file, now=timezone.now())
        manifest = restored.manifest
        summary = {
            "home": str(settings.HOME),
            "made_at": manifest.made_at,
            "rows": manifest.rows,
            "sha256": restored.sha256,
            "keys": manifest.keys,
            "migrations": restored.migrations,
            "notes": restored.notes,
        }
        lines = [
            f"Restored {manifest.rows:,} rows, as of {manifest.made_at:%Y-%m-%d %H:%M:%S %Z}. "
            f"The keys are in {settings.HOME}.",
            *(f"Upgraded it with {name}." for name in restored.migrations),
            *restored.notes,
            "Check it with `closemark verify`, then run `closemark serve`.",
        ]
        self.show(summary, "\n".join(lines))
