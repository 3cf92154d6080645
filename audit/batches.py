"""A bulk write as lines: each row's values as a canonical list, with the primary key first."""

import gzip
import hashlib
from collections.abc import Iterable, Iterator, Sequence
from io import BytesIO

import msgspec

from common.canonical import canonical

_PLAIN = frozenset({str, int, bool, type(None)})


def line_of(row: Sequence[object]) -> bytes:
    if _PLAIN.issuperset(map(type, row)):  # the same bytes, many times sooner
        return msgspec.json.encode(row) + b"\n"
    return f"{canonical(row)}\n".encode()


def digest_of(lines: Iterable[bytes]) -> str:
    digest = hashlib.sha256()
    for line in lines:
        digest.update(line)
    return digest.hexdigest()


def pack(lines: Iterable[bytes]) -> bytes:
    return gzip.compress(b"".join(lines), compresslevel=2, mtime=0)


def unpack(packed: bytes | memoryview) -> Iterator[bytes]:
    with gzip.open(BytesIO(packed)) as lines:
        yield from lines
