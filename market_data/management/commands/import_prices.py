from argparse import ArgumentParser
from typing import Any

from common.refusals import Refusal
from common.summary import Summary
from market_data.importing.command import ImportCommand


class Command(ImportCommand):
    help = "Loads reference prices, or a series' past history. It stores every row or none."
    kind = "prices"
    by_user = False

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--series", type=str.lower, help="the series, if the file names none")
        parser.add_argument("--column", help="the column that holds the price")
        parser.add_argument("--create", action="store_true", help="add it as a reference series")
        parser.add_argument("--unit", help="the unit of a series being created, such as $/bbl")
        parser.add_argument("--provider", default="", help="whom to credit where they are printed")

    def handle(self, **given: Any) -> None:
        if given["create"] != bool(given["unit"]):
            raise Refusal("--create and --unit go together: give both or neither.")
        super().handle(**given)

    def outcome(self, summary: Summary) -> tuple[dict[str, Any], str]:
        text = f"{', '.join(summary.series) or 'No prices'}: {summary}"
        return {"series": summary.series, **summary.counts()}, text
