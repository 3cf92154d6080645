"""The ledger as a Merkle tree: entry N is leaf N - 1.

Each checkpoint keeps the tree's frontier, so any hash costs only the entries since one of them.
"""

from collections.abc import Iterable
from functools import lru_cache

from audit.models import Checkpoint, Entry
from proofs import merkle
from proofs.errors import ProofError
from proofs.merkle import HASH_SIZE, Frontier

BLOCK = 1024  # a power of two, so that no smaller subtree lies across two blocks


def inclusion_proof(sequence: int, size: int) -> list[bytes]:
    """That an entry is in the checkpoint of `size` entries."""
    return merkle.inclusion_proof(sequence - 1, size, _span_hash)


def inclusion_proofs(sequences: Iterable[int], size: int) -> list[list[bytes]]:
    """For many entries, in order. Neighbours share most of their hashes."""

    @lru_cache(maxsize=2)
    def block(first: int) -> list[bytes]:
        return leaves(first, min(first + BLOCK, size))

    @lru_cache(maxsize=256)
    def span_hash(start: int, end: int) -> bytes:
        first = start - start % BLOCK
        if end > first + BLOCK:
            return _span_hash(start, end)
        return merkle.root_of(block(first)[start - first : end - first])

    return [merkle.inclusion_proof(sequence - 1, size, span_hash) for sequence in sequences]


def consistency_proof(old_size: int, size: int) -> list[bytes]:
    """That the later of two checkpoints only added to the earlier."""
    return merkle.consistency_proof(old_size, size, _span_hash)


def frontier_of(checkpoint: Checkpoint) -> Frontier:
    peaks = bytes(checkpoint.peaks)
    starts = range(0, len(peaks), HASH_SIZE)
    return Frontier(checkpoint.size, (peaks[start : start + HASH_SIZE] for start in starts))


def leaves(start: int, end: int) -> list[bytes]:
    entries = Entry.objects.filter(sequence__gt=start, sequence__lte=end).order_by("sequence")
    try:
        found = [bytes.fromhex(leaf) for leaf in entries.values_list("leaf", flat=True)]
    except ValueError:
        found = []
    if len(found) != end - start:
        raise ProofError(f"An entry from {start + 1} to {end} is missing or damaged.")
    return found


def _span_hash(start: int, end: int) -> bytes:
    within = Checkpoint.objects.filter(size__gt=start, size__lt=end).defer("marks")
    checkpoint = within.order_by("size").last()
    frontier = frontier_of(checkpoint).since(start) if checkpoint else Frontier()
    for leaf in leaves(start + frontier.size, end):
        frontier.add(leaf)
    return frontier.root
