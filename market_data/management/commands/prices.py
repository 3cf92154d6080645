from argparse import ArgumentParser
from dataclasses import asdict
from datetime import date
from typing import Any

from catalogue.selectors import catalogue_on
from common.commands import DeskCommand, add_date, option
from market_data.averages import monthly_averages
from market_data.price_query import PriceQuery, parse_as_of, price_row
from tabular.cells import parse_period


class Command(DeskCommand):
    help = "Prints a series' stored prices, oldest first."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("series")
        add_date(parser, "--from", "start", required=False)
        add_date(parser, "--to", "end", required=False)
        parser.add_argument("--period", type=option(parse_period))
        parser.add_argument(
            "--as-of", type=option(parse_as_of), metavar="TIME", help="as they stood then (UTC)"
        )
        parser.add_argument("--average", choices=["month"], help="the mean of each month")

    def handle(self, *, series: str, average: str | None, **options: Any) -> None:
        code = catalogue_on(date.max).find_series(series).code
        filters = {name: options[name] for name in ("start", "end", "period", "as_of")}
        prices = PriceQuery(series=[code], **filters).prices()
        if average:
            rows = [
                asdict(month) | {"period": month.period or None, "key": None}
                for month in monthly_averages(prices)
            ]
        else:
            rows = [price_row(price) for price in prices]
        self.show_rows(rows, empty=f"{code} has no stored prices that match.")
