from argparse import ArgumentParser
from datetime import date
from typing import Any

from assessments.prices.calculation import gather
from catalogue.definitions import Calculated
from catalogue.selectors import catalogue_on
from common.commands import DeskCommand, add_date
from common.refusals import Refusal
from common.terminal import table
from methodology.formulas.history import key_name
from methodology.formulas.sheet import Result
from methodology.graph import calculate


class Command(DeskCommand):
    help = "Works out a calculated series from the stored prices, and stores nothing."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("series")
        add_date(parser, "--on", "on")
        parser.add_argument("--workings", action="store_true", help="show each step too")

    def handle(self, *, series: str, on: date, workings: bool, **options: Any) -> None:
        catalogue = catalogue_on(on)
        found = catalogue.find_live(series)
        if not isinstance(found, Calculated):
            cure = f"Read it with: closemark prices {found.code}"
            raise Refusal(f"{found.code} is not a calculated series. {cure}")
        results = calculate(gather(catalogue, [found.code], on))[found.code]
        if not results:
            self.show([], f"{found.code} is not published on {on}.")
            return
        ranged = any(each.low is not None for each in results)
        rows = [_row(each, ranged) for each in results]
        data = [row | _details(each) for row, each in zip(rows, results, strict=True)]
        steps = [_steps(each) for each in results if workings]
        self.show(data, "\n\n".join([table(rows), *steps]))


def _row(result: Result, ranged: bool) -> dict[str, Any]:
    ends = {"low": result.low, "high": result.high} if ranged else {}
    return {"period": result.period, "value": result.value, **ends, "note": result.note}


def _details(result: Result) -> dict[str, Any]:
    return {
        "low": result.low,
        "high": result.high,
        "missing": result.missing,
        "inputs": [key_name(key) for key in result.used],
        "workings": [{"text": step.text, "value": step.value} for step in result.workings],
    }


def _steps(result: Result) -> str:
    return table([{result.period: step.text, "value": step.value} for step in result.workings])
