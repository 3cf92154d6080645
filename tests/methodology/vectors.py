"""Frozen inputs, with what each version of the methods made of them when it was recorded.

They show that a version has not changed, and not that it is right: the other tests do that.
`python -m tests.methodology.vectors` records the newest versions, and leaves older ones alone.
"""

import json
from pathlib import Path

import msgspec
from msgspec.structs import replace

from methodology import graph, versions
from methodology.assess import METHOD_VERSION
from methodology.inputs import Inputs

FOLDER = Path(__file__).with_name("recorded")


def assessed(data, version):
    outcome = versions.reassess(msgspec.json.decode(data, type=Inputs), version)
    return [
        *(f"{each.period} {versions.digits_of(each)}" for each in outcome.values),
        *(" ".join([each.status, *each.reasons]) for each in outcome.rows),
    ]


def calculated(data, version):
    snapshot = replace(msgspec.json.decode(data, type=graph.Snapshot), version=version)
    return [
        f"{code} {each.period} {versions.digits_of(each)}"
        for code, results in sorted(versions.recalculate(snapshot).items())
        for each in results
    ]


KINDS = {"assessing": assessed, "calculating": calculated}


def inputs_of(kind):
    return (FOLDER / f"{kind}.jsonl").read_text().splitlines()


def results_file(kind, version):
    return FOLDER / f"{kind}-{version}.jsonl"


if __name__ == "__main__":
    for kind, version in (("assessing", METHOD_VERSION), ("calculating", graph.VERSION)):
        lines = (json.dumps(KINDS[kind](data, version)) + "\n" for data in inputs_of(kind))
        results_file(kind, version).write_text("".join(lines))
