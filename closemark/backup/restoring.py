"""Restores a backup, in one transaction."""

import io
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

from django.apps import apps
from django.conf import settings
from django.core.management.color import no_style
from django.db import IntegrityError, connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.db.models import Model
from tqdm import tqdm

from audit import ledger
from audit.models import Checkpoint, Entry, SigningKey
from catalogue.models import Desk, Version
from catalogue.services import set_up_desk
from closemark import schema
from closemark.backup import archive, keys, saving
from closemark.backup.archive import Archive, Damaged, Manifest
from closemark.backup.columns import fields_of
from closemark.backup.loading import Unfit, load
from common.models import Kept
from common.refusals import REFUSALS, Refusal
from common.releases import refuse_newer
from common.terminal import progress_bar, working
from proofs.keys import PublicKey

# All that a desk has after `init`, even if it has been served since, until someone uses it.
BARE_MODELS = (Checkpoint, Desk, Entry, SigningKey, Version)
BARE_ACTIONS = (
    "catalogue.changed",
    "checkpoint.signed",
    "desk.named",
    "key.adopted",
    saving.ACTION,
)


class Restored(NamedTuple):
    manifest: Manifest
    sha256: str
    migrations: list[str]  # those run to bring it up to this release
    notes: list[str]


def restore(path: Path, *, now: datetime) -> Restored:
    with archive.opened(path) as source:
        refuse_newer(MigrationLoader(None), source.manifest.migrations, str(path))
        notes = _key_notes(source.keys)
        with schema.changing():
            unwanted = _clear_bare_desk() - source.keys.keys()
            try:
                _load(source)
            except (Damaged, IntegrityError, *archive.UNREADABLE) as error:
                raise archive.damaged(path, str(error).partition("\n")[0]) from None
            with working("Upgrading"):
                migrations = schema.upgrade()
            details = {"made_at": source.manifest.made_at, "sha256": source.sha256}
            ledger.write("backup.restored", actor=None, now=now, after=details)
            if migrations:
                notes += _add_shipped_entries(now)
            # On the disk before the commit, as an empty desk can spare its own keys.
            _install(source.keys)
    for name in unwanted:
        (settings.HOME / name).unlink(missing_ok=True)
    return Restored(source.manifest, source.sha256, migrations, notes)


def _clear_bare_desk() -> set[str]:
    """Drops what `init` made, if it has been run. Returns the paths of its signing keys."""
    loader = MigrationLoader(connection)
    refuse_newer(loader, loader.applied_migrations)
    present = set(connection.introspection.table_names())
    if _holds_data(present):
        raise Refusal(
            f"{connection.settings_dict['NAME']} already holds a desk's data, and was left as it "
            "is. Point CLOSEMARK_HOME, and DATABASE_URL if it is set, somewhere empty."
        )
    signing_keys = set()
    if SigningKey._meta.db_table in present:
        texts = SigningKey.objects.values_list("public_key", flat=True)
        signing_keys = {keys.path_of(PublicKey.parse(text)) for text in texts}
    if loader.applied_migrations:
        with connection.schema_editor() as editor:
            for table in present.intersection(schema.tables_of(schema.recorded_models())):
                editor.execute(editor.sql_delete_table % {"table": editor.quote_name(table)})
        MigrationRecorder(connection).flush()
    return signing_keys


def _holds_data(present: set[str]) -> bool:
    records = [
        model._base_manager.all()
        for model in apps.get_models()
        if issubclass(model, Kept) and model not in BARE_MODELS
    ]
    records.append(Entry.objects.exclude(action__in=BARE_ACTIONS, actor=ledger.SYSTEM))
    return any(rows.exists() for rows in records if rows.model._meta.db_table in present)


def _load(source: Archive) -> None:
    """Into tables as the archive's own release had them."""
    schema.mark_migrated(source.manifest.migrations)
    registry = schema.recorded_models()
    models = schema.tables_of(registry)
    _require_same_columns(source.manifest, models)
    remaining = schema.start_tables(registry)
    total = source.manifest.rows
    with progress_bar("Restoring", total=total, unit=" rows") as bar:
        for name, model in models.items():
            _load_table(source, name, model, bar)
    with working("Indexing"), connection.cursor() as cursor:
        schema.finish_tables(remaining)
        for statement in connection.ops.sequence_reset_sql(no_style(), list(models.values())):
            cursor.execute(statement)
        if connection.vendor == "postgresql":  # or its first queries are planned blind
            filled = [name for name in models if source.manifest.tables[name].rows]
            cursor.execute(f"ANALYZE {', '.join(map(connection.ops.quote_name, filled))}")


def _require_same_columns(manifest: Manifest, models: dict[str, type[Model]]) -> None:
    expected = {name: sorted(fields_of(model)) for name, model in models.items()}
    found = {name: sorted(table.columns) for name, table in manifest.tables.items()}
    for name in sorted(expected.keys() | found.keys()):
        if expected.get(name) != found.get(name):
            raise Damaged(f"its table {name!r} is not as its migrations describe it")


def _load_table(source: Archive, name: str, model: type[Model], bar: "tqdm[Any]") -> None:
    table = source.manifest.tables[name]
    count = 0
    with source.members.open(archive.table_member(name)) as member:
        try:
            for added in load(model, table.columns, io.BufferedReader(member)):  # type: ignore[type-var]
                count += added
                bar.update(added)
        except Unfit as error:
            if source.manifest.database == connection.vendor:
                raise Damaged(f"a row of {name} is not valid ({error})") from None
            raise Refusal(
                f"{connection.display_name} cannot hold {name} exactly: {error}. Nothing was "
                "restored. Restore the backup on the kind of database that it came from."
            ) from None
    if count != table.rows:
        raise Damaged(f"{name} has {count:,} rows, and should have {table.rows:,}")


def _add_shipped_entries(now: datetime) -> list[str]:
    """As `init` does after an upgrade. The desk is whole without them."""
    try:
        set_up_desk(now=now)
    except REFUSALS as error:
        return [f"This release's new catalogue entries were not added. {error}"]
    return []


def _key_notes(restored: dict[str, bytes]) -> list[str]:
    notes = [
        f"{variable} differs from the backup's key, and overrides it. Unset it, or set it from "
        f"the file restored to {settings.HOME}."
        for variable in keys.overridden(restored)
    ]
    if not any(name.startswith("keys/") for name in restored):
        notes.append("It has no signing key. Supply that, or run: closemark rotate_key --lost")
    return notes


def _install(restored: dict[str, bytes]) -> None:
    try:
        keys.install(restored)
    except OSError as error:
        cure = "Nothing was restored. Check the folder, and its free space."
        raise Refusal(f"Cannot write keys in {settings.HOME}: {error.strerror}. {cure}") from None
