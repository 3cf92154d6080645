"""The Merkle tree of RFC 6962, section 2.1. Leaves count from 0, and a span excludes its end."""

import hashlib
from collections.abc import Callable, Iterable, Sequence

from proofs.errors import ProofError

Span = tuple[int, int]
SpanHash = Callable[[int, int], bytes]

HASH_SIZE = 32


def leaf_hash(data: bytes) -> bytes:
    return hashlib.sha256(b"\x00" + data).digest()


def node_hash(left: bytes, right: bytes) -> bytes:
    return hashlib.sha256(b"\x01" + left + right).digest()


class Frontier:
    """All that a tree needs in order to grow: the roots of its full subtrees, largest first."""

    def __init__(self, size: int = 0, peaks: Iterable[bytes] = ()) -> None:
        self.size = size
        self.peaks = list(peaks)
        if size < 0 or len(self.peaks) != size.bit_count():
            raise ProofError(f"These hashes are not the frontier of a tree of {size} leaves.")

    def add(self, leaf: bytes) -> None:
        self.size += 1
        self.peaks.append(leaf)
        while len(self.peaks) > self.size.bit_count():
            self.peaks[-2:] = [node_hash(*self.peaks[-2:])]

    def since(self, start: int) -> "Frontier":
        """The frontier of the leaves from `start`, where one of the peaks must begin."""
        return Frontier(self.size - start, self.peaks[start.bit_count() :])

    @property
    def root(self) -> bytes:
        if not self.peaks:
            return hashlib.sha256().digest()
        root = self.peaks[-1]
        for peak in reversed(self.peaks[:-1]):
            root = node_hash(peak, root)
        return root


def root_of(leaves: Iterable[bytes]) -> bytes:
    frontier = Frontier()
    for leaf in leaves:
        frontier.add(leaf)
    return frontier.root


def inclusion_proof(index: int, size: int, span_hash: SpanHash) -> list[bytes]:
    return [span_hash(*span) for span in _inclusion_spans(index, size)]


def consistency_proof(old_size: int, size: int, span_hash: SpanHash) -> list[bytes]:
    return [span_hash(*span) for span in _consistency_spans(old_size, size)]


def is_included(leaf: bytes, index: int, proof: Sequence[bytes], *, size: int, root: bytes) -> bool:
    if not 0 <= index < size or len(spans := _inclusion_spans(index, size)) != len(proof):
        return False
    node = leaf
    for (start, _), sibling in zip(spans, proof, strict=True):
        node = node_hash(sibling, node) if start < index else node_hash(node, sibling)
    return node == root


def is_consistent(
    old_size: int, old_root: bytes, proof: Sequence[bytes], *, size: int, root: bytes
) -> bool:
    """Whether the tree of `size` leaves begins with the older tree."""
    if not 0 < old_size <= size or len(spans := _consistency_spans(old_size, size)) != len(proof):
        return False
    steps = list(zip(spans, proof, strict=True))
    # The climb starts at the old tree's last peak, which a proof omits if it is the old root.
    old = new = steps.pop(0)[1] if spans and spans[0][1] == old_size else old_root
    for (start, _), sibling in steps:
        if start < old_size:
            old, new = node_hash(sibling, old), node_hash(sibling, new)
        else:
            new = node_hash(new, sibling)
    return (old, new) == (old_root, root)


def _inclusion_spans(index: int, size: int) -> list[Span]:
    if not 0 <= index < size:
        raise ProofError(f"A tree of {size} leaves has no leaf {index}.")
    return _descend(index, size, until=lambda start, end: end - start == 1)[1:]


def _consistency_spans(old_size: int, size: int) -> list[Span]:
    if not 0 < old_size <= size:
        raise ProofError(f"A tree of {size} leaves did not grow from one of {old_size}.")
    spans = _descend(old_size - 1, size, until=lambda start, end: end == old_size)
    return spans[1:] if spans[0] == (0, old_size) else spans


def _descend(index: int, size: int, *, until: Callable[[int, int], bool]) -> list[Span]:
    """Walks from the root towards a leaf. Gives where it stopped, then each sibling upwards."""
    start, end = 0, size
    siblings = []
    while not until(start, end):
        middle = start + 2 ** ((end - start - 1).bit_length() - 1)
        if index < middle:
            siblings.append((middle, end))
            end = middle
        else:
            siblings.append((start, middle))
            start = middle
    return [(start, end), *reversed(siblings)]
