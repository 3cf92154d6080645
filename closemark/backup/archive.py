"""The file: a zip whose comment, its last bytes, is the SHA-256 of all that comes before."""

import hashlib
import os
import struct
import zlib
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import IO, Annotated, NamedTuple
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

import msgspec

from common.refusals import Refusal
from common.terminal import progress

FORMAT = 1
MANIFEST = "manifest.json"
SEAL = b"closemark backup sha256:"
DIGEST_LENGTH = 64
BLOCK = 1024**2
START = 64  # enough to hold the beginning of the first member's name
LARGEST_NOTE = 16 * 1024**2  # a manifest or a key, which are read whole
UNREADABLE = (BadZipFile, EOFError, OSError, RuntimeError, ValueError, struct.error, zlib.error)

KEY_NAMES = r"^(secret_key|feed_certificate\.pem|feed_host_key|keys/[0-9a-f]{1,64}\.key)\Z"


class Table(msgspec.Struct):
    columns: list[str]
    rows: int


class AnyManifest(msgspec.Struct):
    """All that a manifest of any format is sure to have."""

    format: int


class Manifest(AnyManifest):
    release: str
    made_at: Annotated[datetime, msgspec.Meta(tz=True)]
    database: str
    migrations: Annotated[list[tuple[str, str]], msgspec.Meta(min_length=1)]
    tables: dict[str, Table]
    keys: list[Annotated[str, msgspec.Meta(pattern=KEY_NAMES)]]

    @property
    def rows(self) -> int:
        return sum(table.rows for table in self.tables.values())


class Archive(NamedTuple):
    members: ZipFile
    manifest: Manifest
    keys: dict[str, bytes]
    sha256: str


class Damaged(Exception):
    """Says how."""


def table_member(table: str) -> str:
    return f"tables/{table}.jsonl"


def key_member(name: str) -> str:
    return f"home/{name}"


def new_archive(file: IO[bytes]) -> ZipFile:
    members = ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1)
    members.comment = SEAL + b"0" * DIGEST_LENGTH
    return members


def describe(members: ZipFile, manifest: Manifest, keys: dict[str, bytes]) -> None:
    for name, content in keys.items():
        members.writestr(key_member(name), content)
    members.writestr(MANIFEST, msgspec.json.encode(manifest))


def seal(file: IO[bytes]) -> str:
    """Fills in the digest of a closed archive, and returns it."""
    digest = _digest(file)
    file.seek(-DIGEST_LENGTH, os.SEEK_END)
    file.write(digest.encode())
    return digest


@contextmanager
def opened(path: Path) -> Iterator[Archive]:
    """Only once every byte has been checked."""
    with _open(path) as file:
        try:
            archive = _checked(file, path)
        except Damaged as damage:
            raise damaged(path, str(damage)) from None
        except UNREADABLE as error:
            raise damaged(path, f"part of it cannot be read ({error})") from None
        yield archive


def looks_like_one(path: Path) -> bool:
    """Or like the place kept for one: an empty file."""
    with path.open("rb") as file:
        start = file.read(START)
    return not start or _begins_as_one(start)


def _begins_as_one(start: bytes) -> bool:
    return start.startswith(b"PK") and start[30:].startswith(b"tables/")


def damaged(path: Path, how: str) -> Refusal:
    return Refusal(f"{path} is damaged: {how}. Nothing was restored. Use another copy or backup.")


def _open(path: Path) -> IO[bytes]:
    try:
        if path.exists() and not path.is_file():
            what = "a folder" if path.is_dir() else "a pipe or a device"
            raise Refusal(f"{path} is {what}. Give the file that `closemark backup` wrote.")
        return path.open("rb")
    except OSError as error:
        raise Refusal(f"Cannot read {path}: {error.strerror}. Check the file's path.") from None


def _checked(file: IO[bytes], path: Path) -> Archive:
    members = _members(file, path)
    note = _note(members, MANIFEST)
    try:
        if (format := msgspec.json.decode(note, type=AnyManifest).format) > FORMAT:
            raise Refusal(
                f"{path} was written by a newer release of Closemark, in format {format}. "
                "Nothing was changed. Install that release, or a later one."
            )
        manifest = msgspec.json.decode(note, type=Manifest)
    except msgspec.DecodeError as error:
        raise Damaged(f"its manifest is not valid ({error})") from None
    listed = [MANIFEST, *map(table_member, manifest.tables), *map(key_member, manifest.keys)]
    found = Counter(members.namelist())
    if missing := Counter(listed) - found:
        raise Damaged(f"{min(missing)!r} is missing from it")
    if added := found - Counter(listed):
        raise Damaged(f"{min(added)!r} has been added to it")
    digest = _digest(file)
    file.seek(-len(SEAL) - DIGEST_LENGTH, os.SEEK_END)
    if file.read() != SEAL + digest.encode():
        raise Damaged("it does not match its checksum, so it has been altered or packed again")
    keys = {name: _note(members, key_member(name)) for name in manifest.keys}
    return Archive(members, manifest, keys, digest)


def _members(file: IO[bytes], path: Path) -> ZipFile:
    start = file.read(START)
    cure = "Give the file that `closemark backup` wrote, as it wrote it."
    if not start:
        raise Refusal(f"{path} is empty. {cure}")
    try:
        members = ZipFile(file)
    except BadZipFile:
        if _begins_as_one(start):
            raise Damaged("it is cut short, or its list of contents is broken") from None
    else:
        has_tables = any(name.startswith("tables/") for name in members.namelist())
        if has_tables or members.comment.startswith(SEAL):
            return members
    raise Refusal(f"{path} is not a Closemark backup. {cure}")


def _note(members: ZipFile, name: str) -> bytes:
    if name not in members.namelist():
        raise Damaged(f"{name!r} is missing from it")
    if members.getinfo(name).compress_type != ZIP_DEFLATED:
        raise Damaged("it has been altered or packed again")
    with members.open(name) as member:
        content = member.read(LARGEST_NOTE + 1)
    if len(content) > LARGEST_NOTE:
        raise Damaged(f"{name!r} is too large")
    return content


def _digest(file: IO[bytes]) -> str:
    length = file.seek(0, os.SEEK_END) - DIGEST_LENGTH
    file.seek(0)
    digest = hashlib.sha256()
    for start in progress(range(0, length, BLOCK), "Checksum"):
        digest.update(file.read(min(BLOCK, length - start)))
    return digest.hexdigest()
