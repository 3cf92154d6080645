"""An issue's manifest: a signed note that lists its files and proves that the ledger has them."""

import hashlib
import json
from collections.abc import Iterable
from typing import Annotated, NamedTuple

import msgspec

from proofs import handovers, merkle, notes
from proofs.checkpoints import TreeHead
from proofs.errors import ProofError
from proofs.keys import PrivateKey, PublicKey

HEADING = "closemark issue manifest v1\n"
EXTENSION = "manifest"

# Never a path, so that a manifest cannot point outside its folder.
FileName = Annotated[str, msgspec.Meta(pattern=r"^[^/\\:\x00-\x1f]+\Z")]


class File(msgspec.Struct, frozen=True):
    size: int
    sha256: str

    @classmethod
    def of(cls, content: bytes) -> "File":
        return cls(len(content), hashlib.sha256(content).hexdigest())


class Listing(msgspec.Struct, frozen=True):
    report: str
    date: str
    revision: int
    published_at: str
    files: dict[FileName, File]


class Manifest(msgspec.Struct, frozen=True):
    issue: Listing
    entry: str  # the body of the ledger entry that holds the same listing
    proof: list[bytes]  # that the checkpoint's tree includes that entry
    checkpoint: str
    handovers: list[str]  # from the desk's first key to the one that signs


class Verified(NamedTuple):
    issue: Listing
    head: TreeHead


class _Entry(msgspec.Struct):
    sequence: int
    after: Listing


def sign(manifest: Manifest, key: PrivateKey) -> str:
    return notes.sign(f"{HEADING}{json.dumps(msgspec.to_builtins(manifest), indent=1)}\n", key)


def verify(note: str, keys: Iterable[PublicKey]) -> Verified:
    """Checks all but the files themselves."""
    manifest = unverified(note)
    trusted = handovers.with_successors(keys, manifest.handovers)
    notes.verified_text(note, trusted)
    head = TreeHead.parse(notes.verified_text(manifest.checkpoint, trusted))
    try:
        entry = msgspec.json.decode(manifest.entry, type=_Entry)
    except msgspec.MsgspecError:
        raise ProofError("Its ledger entry is malformed.") from None
    leaf = merkle.leaf_hash(manifest.entry.encode())
    included = merkle.is_included(
        leaf, entry.sequence - 1, manifest.proof, size=head.size, root=head.root
    )
    if not included or entry.after != manifest.issue:
        raise ProofError("Its checkpoint does not cover its files.")
    return Verified(manifest.issue, head)


def unverified(note: str) -> Manifest:
    text = notes.unverified_text(note)
    if not text.startswith(HEADING):
        raise ProofError("It is not an issue's manifest.")
    try:
        return msgspec.json.decode(text.removeprefix(HEADING), type=Manifest)
    except (msgspec.MsgspecError, RecursionError) as error:
        raise ProofError(f"It is malformed: {error}.") from None


def checkpoint_in(note: str) -> str:
    """A checkpoint as it is, or the one that a manifest holds."""
    return unverified(note).checkpoint if note.startswith(HEADING) else note
