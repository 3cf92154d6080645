from argparse import ArgumentParser
from datetime import date
from typing import Any

from django.utils import timezone

from common.commands import DeskCommand, add_date
from common.terminal import table
from market_data.details import Details
from market_data.heard.listener import Listener


class Command(DeskCommand):
    help = "Reads one line of desk shorthand. It stores nothing."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("text")
        add_date(parser, "--on", "on", required=False)

    def handle(self, *, text: str, on: date | None, **options: Any) -> None:
        reading = Listener(on or timezone.now().date()).read(text)
        rows = [_columns(each) for each in reading.observations]
        data = {"observations": rows, "questions": reading.questions}
        self.show(data, table(rows) or "\n".join(reading.questions))


def _columns(details: Details) -> dict[str, Any]:
    """As a file of observations would hold them."""
    row = {name: None if value == "" else value for name, value in details.stated().items()}
    answers = {True: "yes", False: "no", None: None}
    row["time"] = details.time and details.time.isoformat()
    return row | {name: answers[row[name]] for name in ("firm", "confirmed")}
