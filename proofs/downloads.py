"""Checks an issue as a subscriber holds it: one zip, or a manifest with the files beside it."""

import lzma
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from proofs import manifests
from proofs.errors import ProofError
from proofs.keys import PublicKey

LARGEST_NOTE = 2**20
DAMAGED = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError, ValueError)

Place = Path | zipfile.Path


class Download(NamedTuple):
    note: str
    folder: Place
    members: list[str]  # a zip's other files, which should all be the issue's


class Checked(NamedTuple):
    manifest: manifests.Verified
    files: dict[str, str]  # intact, altered, missing or unlisted


def check(path: Path, keys: Iterable[PublicKey]) -> Checked:
    with _opened(path) as download:
        try:
            manifest = manifests.verify(download.note, keys)
        except ProofError as error:
            raise ProofError(f"The manifest in {path} cannot be trusted. {error}") from None
        listed = manifest.issue.files
        states = {name: _state(download.folder / name, file) for name, file in listed.items()}
        return Checked(manifest, dict.fromkeys(download.members, "unlisted") | states)


def read_note(path: Path) -> str:
    """A note from its own file, or the manifest from an issue's zip."""
    with _opened(path) as download:
        return download.note


@contextmanager
def _opened(path: Path) -> Iterator[Download]:
    try:
        if path.is_dir():
            path /= _only_manifest([each.name for each in path.iterdir()], path)
        if path.suffix.lower() != ".zip" and not zipfile.is_zipfile(path):
            yield Download(_text(path), path.parent, [])
            return
        with zipfile.ZipFile(path) as archive:
            names = archive.namelist()
            if len(set(names)) < len(names):
                raise ProofError(f"{path} holds two files of one name, so it is not the desk's.")
            names.remove(manifest := _only_manifest(names, path))
            folder = zipfile.Path(archive)
            yield Download(_text(folder / manifest), folder, names)
    except OSError as error:
        raise ProofError(f"Cannot read {path}: {error.strerror or error}.") from None
    except DAMAGED:
        raise ProofError(f"{path} is damaged. Download it again.") from None


def _only_manifest(names: list[str], path: Path) -> str:
    found = [name for name in names if name.endswith(f".{manifests.EXTENSION}")]
    if len(found) != 1:
        raise ProofError(f"{path} holds {len(found)} manifests. Give one issue's zip or manifest.")
    return found[0]


def _text(place: Place) -> str:
    return _read(place, LARGEST_NOTE).decode(errors="replace")


def _state(place: Place, listed: manifests.File) -> str:
    if not (place.exists() and place.is_file()):
        return "missing"
    return "intact" if manifests.File.of(_read(place, listed.size + 1)) == listed else "altered"


def _read(place: Place, most: int) -> bytes:
    with place.open("rb") as file:
        return file.read(most)
