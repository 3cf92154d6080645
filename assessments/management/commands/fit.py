from argparse import ArgumentParser
from datetime import date
from decimal import Decimal
from typing import Any

from assessments.contracts.histories import fuel_months, read_history
from catalogue.selectors import catalogue_on
from common.commands import DeskCommand, add_file_options, file_options, option, read_file
from common.refusals import Refusal
from common.terminal import table
from methodology.contracts.fitting import Fit, fit
from methodology.contracts.terms import MONEY, FitLimits, Indexation
from methodology.formulas.contract_formula import written
from methodology.periods import month_label
from methodology.workings import counted
from tabular.cells import parse_decimal


def parse_fuel(text: str) -> Indexation:
    code, *rest = (part.strip() for part in text.split(":"))
    if not code or len(rest) not in (1, 2):
        raise Refusal(f"“{text}” is not a fuel. Write SERIES:XYZ, as in brent-dated:603.")
    efficiency = parse_decimal(rest[1]) if rest[1:] else Decimal(1)
    return Indexation(series=code.lower(), structure=rest[0], efficiency=efficiency)


class Command(DeskCommand):
    help = "Fits a contract formula to a file of monthly prices, storing nothing."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_file_options(parser)
        parser.add_argument(
            "--fuel",
            dest="fuels",
            type=option(parse_fuel),
            action="extend",
            nargs="+",
            required=True,
            metavar="SERIES:XYZ[:EFFICIENCY]",
            help="a reference series and its structure, as in brent-dated:603",
        )
        parser.add_argument("--column", help="the column that holds the price")
        parser.add_argument(
            "--currency", type=str.upper, choices=list(MONEY), help="convert the fuels to it first"
        )

    def handle(self, *, file: str, fuels: list[Indexation], **options: Any) -> None:
        history = read_history(read_file(file), column=options["column"], **file_options(options))
        codes = [fuel.series for fuel in fuels]
        prices = fuel_months(catalogue_on(date.max), codes, options["currency"], FitLimits())
        found = fit(history, fuels, prices, FitLimits())
        data = {
            "base": found.terms.base,
            "weights": dict(zip(codes, found.terms.weights, strict=True)),
            "r_squared": found.r_squared(),
            "months": len(found.samples),
            "left_out": {month_label(month): lacks for month, lacks in found.left_out.items()},
            "entangled": found.entangled,
        }
        self.show(data, _text(found))


def _text(found: Fit) -> str:
    first, last = (month_label(found.samples[end].month) for end in (0, -1))
    lines = [
        f"price = {written(found.terms)}",
        f"R² is {found.r_squared():f} over {len(found.samples)} months, {first} to {last}.",
    ]
    if found.entangled:
        lines.append(f"{' and '.join(found.entangled)} move alike, so their weights are loose.")
    if found.left_out:
        rows = [{"month": month_label(m), "lacks": lacks} for m, lacks in found.left_out.items()]
        lines += [
            f"Left out for an incomplete average: {counted(len(rows), 'month')}.",
            table(rows),
        ]
    return "\n".join(lines)
