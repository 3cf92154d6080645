"""`closemark verify_pack`, which runs without Django, a database or a home folder."""

import json
import sys
from argparse import ArgumentParser
from collections.abc import Sequence
from pathlib import Path

from compliance.packs.checking import Checked, check
from proofs.errors import ProofError
from proofs.keys import public_keys

HELP = "Checks an evidence pack against the desk's public key, and replays its prices, offline."


def main(arguments: Sequence[str]) -> None:
    parser = ArgumentParser(prog="closemark verify_pack", description=HELP)
    parser.add_argument("path", type=Path, help="the pack's zip")
    parser.add_argument("--key", required=True, help="the desk's public key, or a file of them")
    parser.add_argument("--json", action="store_true", help="print only JSON")
    options = parser.parse_args(arguments)
    try:
        checked = check(options.path, public_keys(options.key))
    except ProofError as error:
        if options.json:
            print(json.dumps({"ok": False, "faults": [str(error)]}, indent=1))
        sys.exit(str(error))
    print(_as_json(checked) if options.json else _as_text(checked))
    if checked.faults:
        sys.exit(f"The pack fails its check. {checked.faults[0]} Ask the desk for it again.")


def _as_json(checked: Checked) -> str:
    found = checked._asdict()
    del found["manifest"]
    return json.dumps(
        {"ok": not checked.faults, "series": checked.manifest.series, **found}, indent=1
    )


def _as_text(checked: Checked) -> str:
    manifest = checked.manifest
    lines = [f"{manifest.series}, {manifest.start_date} to {manifest.end_date}", *checked.faults]
    if not checked.faults:
        lines.append(
            f"Verified: {len(manifest.files):,} files are as signed, {checked.entries:,} entries "
            f"are in the ledger, and {checked.prices:,} prices replay."
        )
    if checked.withheld:
        lines.append(
            f"Sources have pseudonyms, so {checked.withheld:,} of those entries are closed. "
            "The records behind them rest on the desk's signature."
        )
    return "\n".join(lines)
