from argparse import ArgumentParser
from datetime import date
from typing import Any

from assessments.calculation import calculate, stored_inputs
from catalogue.book import kind_of
from catalogue.definitions import Calculated
from catalogue.selectors import catalogue_on
from common.commands import DeskCommand, add_date
from common.refusals import Refusal


class Command(DeskCommand):
    help = "Works out a calculated series from the stored prices, and stores nothing."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("series")
        add_date(parser, "--on", "on")

    def handle(self, *, series: str, on: date, **options: Any) -> None:
        catalogue = catalogue_on(on)
        found = catalogue.find_series(series)
        if not isinstance(found, Calculated):
            cure = f"Read it with: closemark prices {found.code}"
            raise Refusal(f"{found.code} is {kind_of(found)}, not calculated. {cure}")
        given = stored_inputs(catalogue, [found.code], on)
        results = calculate(catalogue, [found.code], on, given)[found.code]
        self.show_rows(
            [
                {"period": each.period, "value": each.value, "missing": each.missing}
                for each in results
            ]
        )
