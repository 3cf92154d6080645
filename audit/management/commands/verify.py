from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from audit.verifying.desk import Outcome, verify
from common.commands import DeskCommand
from common.refusals import Refusal
from proofs.downloads import read_note
from proofs.errors import ProofError
from proofs.keys import public_keys


class Command(DeskCommand):
    help = "Checks the ledger, its checkpoints, and every stored record against them."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--checkpoint",
            action="append",
            default=[],
            metavar="FILE",
            help="a checkpoint, or an issue's manifest or zip, kept elsewhere; can be repeated",
        )
        parser.add_argument("--key", help="the public key to trust, or a file of them")

    def handle(self, *, checkpoint: list[str], key: str | None, **options: Any) -> None:
        try:
            outside = {path: read_note(Path(path)) for path in checkpoint}
            trusted = [] if key is None else public_keys(key)
        except ProofError as error:
            raise Refusal(str(error)) from None
        outcome = verify(trusted=trusted, outside=outside)
        faults = [fault._asdict() for fault in outcome.faults]
        self.show({"ok": not faults, **vars(outcome), "faults": faults}, _text(outcome, checkpoint))
        if faults:
            raise Refusal(
                f"The desk fails verification. The first fault is {outcome.faults[0]}\n"
                "Keep a copy of the database as it is, and compare it with a backup."
            )


def _text(outcome: Outcome, outside: list[str]) -> str:
    lines = [
        f"Checked {outcome.entries:,} ledger entries, {outcome.checkpoints:,} checkpoints "
        f"and {outcome.records:,} records.",
        *map(str, outcome.faults),
    ]
    if unlisted := outcome.fault_count - len(outcome.faults):
        lines.append(f"And {unlisted:,} more.")
    if not outcome.faults:
        lines.append(f"All match. Entries 1 to {outcome.signed_entries:,} are signed.")
        lines += [f"The ledger agrees with {path}." for path in outside]
    return "\n".join(lines)
