"""Writes a backup."""

import io
import os
from datetime import datetime
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from typing import IO, Any, NamedTuple
from zipfile import ZipFile

from django.apps import apps
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder
from tqdm import tqdm

from audit import ledger
from closemark import schema
from closemark.backup import archive, keys
from closemark.backup.archive import Manifest, Table
from closemark.backup.columns import fields_of
from closemark.backup.snapshot import snapshot
from common.files import flush, whole_file
from common.refusals import Refusal
from common.terminal import progress_bar
from common.transactions import writing

ACTION = "backup.exported"


class Saved(NamedTuple):
    manifest: Manifest
    size: int
    sha256: str
    paused_seconds: float
    notes: list[str]


def back_up(path: Path, *, now: datetime, replace: bool = False) -> Saved:
    try:
        _require_room_for(path, replace)
        with whole_file(path, replace=replace) as file:
            with archive.new_archive(file) as members:
                manifest, paused = _fill(members, now)
            sha256 = archive.seal(file)
            size = file.tell()
            flush(file)
            notes = _notes(manifest)
            # Before it gets its name, so that no backup exists that the ledger does not record.
            with writing():
                details = {"file": _printable(path.name), "rows": manifest.rows, "sha256": sha256}
                ledger.write(ACTION, actor=None, now=now, after=details)
    except OSError as error:
        cure = "No backup was made. Check the folder, and its free space."
        raise Refusal(f"Cannot write {path}: {error.strerror}. {cure}") from None
    return Saved(manifest, size, sha256, paused, notes)


def _require_room_for(path: Path, replace: bool) -> None:
    if str(path) == "-" or (path.exists() and not path.is_file()):
        raise Refusal(f"{path} is a folder, a pipe or a device. Give the name of a new file.")
    if os.path.lexists(path) and not replace:
        raise Refusal(f"{path} already exists. Choose another name, or give --replace.")
    if path.exists() and not archive.looks_like_one(path):
        raise Refusal(f"{path} is not a backup, so it is not replaced. Choose another name.")


def _fill(members: ZipFile, now: datetime) -> tuple[Manifest, float]:
    models = schema.tables_of(apps)
    migrations, held = _migrations(), keys.in_force()
    tables = {}
    bar = progress_bar("Backing up", unit="B", unit_scale=True)
    with bar, snapshot(models) as instant:
        if keys.in_force() != held:
            raise Refusal("The desk's keys changed just as the backup began. Run it again.")
        for name, model in models.items():
            member = members.open(archive.table_member(name), "w", force_zip64=True)
            with member, io.BufferedWriter(_Counted(member, bar), archive.BLOCK) as file:
                tables[name] = Table(list(fields_of(model)), instant.copy(model, file))
    if _migrations() != migrations:
        raise Refusal("The desk was upgraded during the backup. Run it again.")
    manifest = Manifest(
        format=archive.FORMAT,
        release=_release(),
        made_at=now,
        database=connection.vendor,
        migrations=migrations,
        tables=tables,
        keys=list(held),
    )
    archive.describe(members, manifest, held)
    return manifest, instant.paused_seconds


class _Counted(io.RawIOBase):
    def __init__(self, file: IO[bytes], bar: "tqdm[Any]") -> None:
        self.file, self.bar = file, bar

    def writable(self) -> bool:
        return True

    def write(self, data: Any) -> int:
        self.bar.update(len(data))
        return self.file.write(data)


def _notes(manifest: Manifest) -> list[str]:
    notes = []
    if variables := keys.variables_giving(manifest.keys):
        notes.append(f"It includes the keys given by {' and '.join(variables)}.")
    notes += keys.lacking(manifest.keys)
    ours = {*manifest.tables, MigrationRecorder.Migration._meta.db_table}
    if others := sorted(set(connection.introspection.table_names()) - ours):
        notes.append(f"It leaves out tables that are not Closemark's: {', '.join(others)}.")
    return notes


def _migrations() -> list[tuple[str, str]]:
    return sorted(MigrationRecorder(connection).applied_migrations())


def _release() -> str:
    try:
        return version("closemark")
    except PackageNotFoundError:  # run from a checkout that is not installed
        return ""


def _printable(name: str) -> str:
    """A file's name need not be valid Unicode."""
    return name.encode(errors="replace").decode()
