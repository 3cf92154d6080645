from argparse import ArgumentParser
from datetime import date
from typing import Any

from django.utils import timezone

from catalogue.book import kind_of
from catalogue.selectors import catalogue_on
from common.commands import DeskCommand, add_date


class Command(DeskCommand):
    help = "Lists the reports and series, by code."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_date(parser, "--on", "on", required=False)

    def handle(self, *, on: date | None, **options: Any) -> None:
        catalogue = catalogue_on(on or timezone.now().date())
        reports: list[dict[str, object]] = [
            {"code": report.code, "kind": "report", "unit": None, "name": report.name}
            for report in catalogue.enabled_reports
        ]
        series: list[dict[str, object]] = [
            {"code": each.code, "kind": kind_of(each), "unit": each.unit, "name": each.name}
            for each in catalogue.live_series.values()
        ]
        self.show_rows(reports + series)
