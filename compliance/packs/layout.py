"""What a pack holds for a program to read. docs/reference/verifying.md describes each file."""

import datetime as dt
from typing import Any

import msgspec

from methodology.versions import Digits
from proofs.manifests import File

HEADING = "closemark evidence pack v1\n"
MANIFEST, RECORDS, LEDGER = "manifest.txt", "records.json", "ledger.json"


def inputs_file(signature: int) -> str:
    return f"signatures/{signature}.json"


def snapshot_file(edition: int) -> str:
    return f"editions/{edition}.json"


def batch_file(entry: int) -> str:
    return f"batches/{entry}.jsonl"


class Manifest(msgspec.Struct, frozen=True):
    series: str
    start_date: dt.date
    end_date: dt.date
    made_at: dt.datetime
    pseudonyms: bool
    files: dict[str, File]
    checkpoint: str
    handovers: list[str]


class Proven(msgspec.Struct, frozen=True):
    """A ledger entry. Without its body, the salted leaf shows only that there is one."""

    sequence: int
    action: str
    record_type: str
    record_id: str
    leaf: str
    body: str | None
    proof: list[bytes]


class Published(msgspec.Struct, frozen=True):
    sequence: int
    series: str
    date: dt.date
    period: str
    revision: int
    digits: Digits
    edition: int
    signature: int | None  # None is calculated
    corrections: list[int]  # to its series, in force in that edition, oldest first


class Records(msgspec.Struct, frozen=True):
    prices: list[Published]
    method_versions: dict[int, int]  # by signature
    corrections: dict[int, dict[str, Any]]  # the values that each one set
