from argparse import ArgumentParser
from datetime import date
from typing import Any

from catalogue.timetable import issue_dates
from common.commands import DeskCommand, add_date


class Command(DeskCommand):
    help = "Prints a report's issue dates."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("report")
        add_date(parser, "--from", "start")
        add_date(parser, "--to", "end")

    def handle(self, *, report: str, start: date, end: date, **options: Any) -> None:
        dates = issue_dates(report, start, end)
        self.show(dates, "\n".join(f"{day}  {day:%a}" for day in dates) or "No issue falls then.")
