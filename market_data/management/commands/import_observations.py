from argparse import ArgumentParser
from typing import Any

from common.summary import Summary
from market_data.importing.command import ImportCommand


class Command(ImportCommand):
    help = "Records a file of observations. It stores every row or none."
    kind = "observations"

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--series", default="", help="the series of rows that name none")

    def outcome(self, summary: Summary) -> tuple[dict[str, Any], str]:
        added, skipped = summary.added, summary.skipped.total()
        text = f"{added} added, {skipped} skipped{' (already recorded)' if skipped else ''}."
        return {"added": added, "skipped": skipped}, text
