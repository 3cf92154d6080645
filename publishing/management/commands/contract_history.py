from argparse import ArgumentParser
from dataclasses import asdict
from typing import Any

from django.utils import timezone

from common.commands import DeskCommand
from publishing.contract_history.history import History


class Command(DeskCommand):
    help = "A contract price's history, oldest first: a row for each contract or for each issue."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("series")
        parser.add_argument("--by", choices=["contract", "week"], default="contract")
        parser.add_argument("--currency", type=str.upper, help="convert to it, as in USD")

    def handle(self, *, series: str, by: str, currency: str | None, **options: Any) -> None:
        history = History(series, timezone.now().date(), currency=currency)
        found = history.by_week() if by == "week" else history.by_contract()
        rows = [asdict(row) | {"unit": history.unit} for row in found]
        for row in [] if self.as_json else rows:
            row["rates"] = [f"{rate} $/{name}" for name, rate in row["rates"].items()]
        self.show_rows(rows, empty=f"{history.series.code} has no settled period yet.")
