from argparse import ArgumentParser
from datetime import date
from typing import Any

from assessments.trial import TrialDay
from catalogue.selectors import Catalogues
from common.commands import DeskCommand, add_date, add_file_options, file_options, read_file
from common.terminal import table
from market_data.cleaning import clean_all
from market_data.details import from_file

PERIOD_FIELDS = ("period", "value", "low", "high", "key", "judgement", "reason")


class Command(DeskCommand):
    help = "Screens a file of observations and proposes values. It stores nothing."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("series")
        add_file_options(parser)
        add_date(parser, "--on", "on")

    def handle(self, *, series: str, file: str, on: date, **options: Any) -> None:
        catalogues = Catalogues()
        code = catalogues.on(on).find_live_market(series).code
        stated = from_file(read_file(file), series=code, **file_options(options))
        observations = clean_all(stated, catalogues, now=None)
        day = TrialDay(on, observations)
        periods = [
            {name: getattr(proposal, name) for name in PERIOD_FIELDS}
            for proposal in day.market(code).outcome.proposals
        ]
        # A row that counts in two markets is shown as it stands in the one asked for.
        screened = {each.row: each for each in day.market(code).outcome.rows}
        for number, observation in enumerate(observations, 1):
            if number not in screened:
                own = day.market(observation.series).outcome.rows
                screened[number] = next(each for each in own if each.row == number)
        rows = [
            {"row": each.row, "status": each.status, "reasons": each.reasons}
            for _, each in sorted(screened.items())
        ]
        self.show({"periods": periods, "rows": rows}, f"{table(periods)}\n\n{table(rows)}".strip())
