from argparse import ArgumentParser
from datetime import date
from typing import Any

from catalogue.selectors import catalogue_on
from catalogue.timetable import periods_published
from common.commands import DeskCommand, add_date
from common.terminal import table


class Command(DeskCommand):
    help = "Prints the periods of a series that are published on a date."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("series")
        add_date(parser, "--on", "on")

    def handle(self, *, series: str, on: date, **options: Any) -> None:
        catalogue = catalogue_on(on)
        periods = periods_published(catalogue, catalogue.find_live(series), on)
        rows = [{"period": each.label, "from": each.start, "to": each.end} for each in periods]
        self.show(
            [period.label for period in periods],
            table(rows) if rows else f"{series} is not published on {on}.",
        )
