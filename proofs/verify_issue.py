"""`closemark verify_issue`, which runs without Django, a database or a home folder."""

import json
import sys
from argparse import ArgumentParser
from collections.abc import Sequence
from pathlib import Path

import msgspec

from proofs import downloads
from proofs.errors import ProofError
from proofs.keys import public_keys

HELP = "Checks a downloaded issue against the desk's public key, offline."


def main(arguments: Sequence[str]) -> None:
    parser = ArgumentParser(prog="closemark verify_issue", description=HELP)
    parser.add_argument("path", type=Path, help="a zip, or a manifest with the files beside it")
    parser.add_argument("--key", required=True, help="the desk's public key, or a file of them")
    parser.add_argument("--partial", action="store_true", help="allow some files to be missing")
    parser.add_argument("--json", action="store_true", help="print only JSON")
    options = parser.parse_args(arguments)
    try:
        checked = downloads.check(options.path, public_keys(options.key))
    except ProofError as error:
        if options.json:
            print(json.dumps({"ok": False, "error": str(error)}, indent=1))
        sys.exit(str(error))
    problem = _problem(checked.files, partial=options.partial)
    print(_as_json(checked, problem) if options.json else _as_text(checked, problem))
    if problem:
        sys.exit(problem)


def _problem(files: dict[str, str], *, partial: bool) -> str | None:
    allowed = {"intact", "missing"} if partial and "intact" in files.values() else {"intact"}
    wrong = [f"{name!r} is {state}" for name, state in files.items() if state not in allowed]
    if not wrong:
        return None
    return f"This is not the issue as it was signed: {', '.join(wrong)}. Download it again."


def _as_json(checked: downloads.Checked, problem: str | None) -> str:
    issue, head = checked.manifest
    details = {"files": checked.files, "checkpoint": {"size": head.size, "root": head.root.hex()}}
    outcome = {"ok": not problem, "error": problem}
    return json.dumps(outcome | msgspec.to_builtins(issue) | details, indent=1)


def _as_text(checked: downloads.Checked, problem: str | None) -> str:
    issue, head = checked.manifest
    lines = [
        f"{issue.report} of {issue.date}, revision {issue.revision}, "
        f"published {issue.published_at}",
        *(f"  {state:9}{name!r}" for name, state in checked.files.items()),
    ]
    if not problem:
        lines.append(f"Verified: signed by {head.origin}, in its ledger of {head.size:,} entries.")
    return "\n".join(lines)
