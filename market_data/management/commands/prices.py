from argparse import ArgumentParser
from collections.abc import Iterator
from dataclasses import asdict
from datetime import date
from itertools import chain, groupby
from typing import Any

from catalogue.selectors import catalogue_on
from common.commands import DeskCommand, add_date, option
from common.long_lists import json_parts, table_parts
from market_data.averages import monthly_averages
from market_data.price_query import PriceQuery, parse_as_of
from market_data.price_text import COLUMNS, Printed, typed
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
        pages = PriceQuery(series=[code], **filters).pages()
        empty = f"{code} has no stored prices that match."
        if average:
            self.show_rows(list(_averages(pages)), empty=empty)
            return
        parts = json_parts(COLUMNS, pages) if self.as_json else table_parts(COLUMNS, pages, empty)
        for part in parts:
            self.stdout.write(part, ending="")


def _averages(pages: Iterator[list[Printed]]) -> Iterator[dict[str, Any]]:
    prices = map(typed, chain.from_iterable(pages))
    for _, of_month in groupby(prices, key=lambda price: price.date.replace(day=1)):
        for month in monthly_averages(of_month):
            yield asdict(month) | {"period": month.period or None, "key": None}
