from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.utils import timezone

from common.commands import DeskCommand, add_file_options, file_options, read_file, working
from common.refusals import Refusal
from common.transactions import trial_run
from market_data.services.price_imports import import_prices, read_price_file


class Command(DeskCommand):
    help = "Loads reference prices, or a series' past history. It stores every row or none."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_file_options(parser)
        parser.add_argument("--series", type=str.lower, help="the series, if the file names none")
        parser.add_argument("--column", help="the column that holds the price")
        parser.add_argument("--create", action="store_true", help="add it as a reference series")
        parser.add_argument("--unit", help="the unit of a series being created, such as $/bbl")
        parser.add_argument("--provider", default="", help="whom to credit where they are printed")
        parser.add_argument("--dry-run", action="store_true", help="check, and store nothing")

    def handle(self, *, file: str, series: str | None, dry_run: bool, **options: Any) -> None:
        if options["create"] != bool(options["unit"]):
            raise Refusal("--create and --unit go together: give both or neither.")
        with working("Reading the file"):
            prices = read_price_file(
                read_file(file), series=series, column=options["column"], **file_options(options)
            )
        with working(f"Storing {len(prices.rows):,} prices"), trial_run(dry_run):
            summary = import_prices(
                actor=None,
                now=timezone.now(),
                file=prices,
                origin=Path(file).name.encode(errors="replace").decode(),
                series=series,
                create_with_unit=options["unit"],
                provider=options["provider"],
            )
        ending = " This was a dry run, so nothing was stored." if dry_run else ""
        self.show(
            {"series": summary.series, **summary.counts(), "dry_run": dry_run},
            f"{', '.join(summary.series) or 'No prices'}: {summary}{ending}",
        )
