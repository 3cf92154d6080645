from argparse import ArgumentParser, BooleanOptionalAction
from dataclasses import fields
from datetime import date
from typing import Any

from django.utils import timezone

from catalogue.selectors import catalogue_on
from catalogue.voyages import LABELS, NO_BUNKERS, PARAMETERS, Enquiry, cost_voyages
from common.commands import DeskCommand, add_date, option
from common.terminal import table
from tabular.cells import parse_decimal


class Command(DeskCommand):
    help = "Costs one round trip, over a distance or by the cheapest open way between two ports."

    def add_arguments(self, parser: ArgumentParser) -> None:
        def figure(flag: str, unit: str, required: bool = False) -> None:
            parse, unit = option(parse_decimal), unit.replace("%", "%%")
            parser.add_argument(flag, type=parse, required=required, metavar="X", help=unit)

        figure("--distance", "nautical miles, one way")
        parser.add_argument("--from", dest="origin", metavar="PORT")
        parser.add_argument("--to", dest="destination", metavar="PORT")
        figure("--hire", "$/day", required=True)
        figure("--lng-price", "$/MMBtu, which values the gas used", required=True)
        figure("--bunker-price", "$/t; without it, no bunkers are counted")
        figure("--des-price", "$/MMBtu, which gives a netback")
        parser.add_argument("--vessel", help="a profile: tfde (the default), steam or dfde")
        for name, unit in PARAMETERS.items():
            figure(f"--{name.replace('_', '-')}", unit)
        parser.add_argument("--whole-days", action=BooleanOptionalAction, help="round the days up")
        add_date(parser, "--on", "on", required=False)

    def handle(self, *, on: date | None, **options: Any) -> None:
        on = on or timezone.now().date()
        enquiry = Enquiry(**{field.name: options[field.name] for field in fields(Enquiry)})
        overrides = {name: options[name] for name in (*PARAMETERS, "whole_days")}
        cheapest = cost_voyages(catalogue_on(on), on, enquiry, overrides)[0]
        rows = [
            {str(cheapest["way"]): text, "value": cheapest[key]} for key, text in LABELS.items()
        ]
        note = f"\n\n{NO_BUNKERS}" if enquiry.bunker_price is None else ""
        self.show(cheapest, table(rows) + note)
