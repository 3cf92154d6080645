from argparse import ArgumentParser
from datetime import date
from typing import Any

from common.commands import DeskCommand, add_date
from common.refusals import Refusal
from methodology.workings import counted
from publishing.explain.replay import Replayed, replay


class Command(DeskCommand):
    help = "Recomputes published prices from their frozen inputs, and names any that differ."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--report", help="only this report's editions")
        add_date(parser, "--from", "start", required=False)
        add_date(parser, "--to", "end", required=False)

    def handle(
        self, *, report: str | None, start: date | None, end: date | None, **options: Any
    ) -> None:
        replayed = replay(report=report, start=start, end=end)
        found = [each._asdict() for each in replayed.differences]
        self.show({"ok": not found, **vars(replayed), "differences": found}, _text(replayed))
        if found:
            raise Refusal(
                f"Replay found {counted(replayed.difference_count, 'difference')}. The first is "
                f"{replayed.differences[0]}\n"
                "Run `closemark verify`: if the records are intact, the method's code has changed."
            )


def _text(replayed: Replayed) -> str:
    if not (replayed.editions or replayed.prices):
        return "Nothing was published for those dates, so there is nothing to replay."
    lines = [
        f"Replayed {replayed.prices:,} prices in {counted(replayed.editions, 'edition')}.",
        *map(str, replayed.differences),
    ]
    if unlisted := replayed.difference_count - len(replayed.differences):
        lines.append(f"And {unlisted:,} more. Narrow it with --report, --from and --to.")
    return "\n".join(lines if replayed.differences else [*lines, "All match."])
