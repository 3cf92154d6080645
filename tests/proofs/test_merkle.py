import hashlib
import re

import pytest

from proofs import merkle
from proofs.errors import ProofError
from tests.shared import shared_file

CUSTOMARY = [
    "",
    "00",
    "10",
    "2021",
    "3031",
    "40414243",
    "5051525354555657",
    bytes(range(96, 112)).hex(),
]
LEAVES = [merkle.leaf_hash(bytes([number])) for number in range(34)]


def by_definition(start, end):
    """RFC 6962's recursive definition, sharing no code with the product's."""
    if end - start == 1:
        return LEAVES[start]
    middle = start + max(2**n for n in range(8) if 2**n < end - start)
    halves = by_definition(start, middle) + by_definition(middle, end)
    return hashlib.sha256(b"\x01" + halves).digest()


def damaged(proof):
    yield [*proof, LEAVES[0]]
    for index in range(len(proof)):
        yield proof[:index] + proof[index + 1 :]
        yield [*proof[:index], bytes(32), *proof[index + 1 :]]


def test_the_customary_leaves_give_the_published_roots():
    roots = re.findall(r"\| (\d) \| `([0-9a-f]{64})`", shared_file("cases/README.md").read_text())
    leaves = [merkle.leaf_hash(bytes.fromhex(text)) for text in CUSTOMARY]
    assert [size for size, _ in roots] == ["1", "3", "7", "8"]
    for size, root in roots:
        assert merkle.root_of(leaves[: int(size)]).hex() == root


def test_an_empty_tree_has_the_hash_of_nothing():
    assert merkle.root_of([]) == hashlib.sha256(b"").digest()


def test_proofs_have_the_nodes_of_the_rfcs_tree_of_seven():
    def span(*span):
        return span

    assert merkle.inclusion_proof(3, 7, span) == [(2, 3), (0, 2), (4, 7)]
    assert merkle.inclusion_proof(6, 7, span) == [(4, 6), (0, 4)]
    assert merkle.consistency_proof(3, 7, span) == [(2, 3), (3, 4), (0, 2), (4, 7)]
    assert merkle.consistency_proof(4, 7, span) == [(4, 7)]
    assert merkle.consistency_proof(6, 7, span) == [(4, 6), (6, 7), (0, 4)]


@pytest.mark.parametrize("size", range(1, 34))
def test_every_proof_holds_and_no_damaged_one_does(size):
    tree = {"size": size, "root": by_definition(0, size)}
    assert merkle.root_of(LEAVES[:size]) == tree["root"]
    for index in range(size):
        proof = merkle.inclusion_proof(index, size, by_definition)
        assert merkle.is_included(LEAVES[index], index, proof, **tree)
        assert not merkle.is_included(LEAVES[index], index + 1, proof, **tree)
        assert not any(merkle.is_included(LEAVES[index], index, p, **tree) for p in damaged(proof))
        old = (index + 1, by_definition(0, index + 1))
        proof = merkle.consistency_proof(index + 1, size, by_definition)
        assert merkle.is_consistent(*old, proof, **tree)
        assert not merkle.is_consistent(index + 1, bytes(32), proof, **tree)
        assert not any(merkle.is_consistent(*old, p, **tree) for p in damaged(proof))


def test_there_is_no_proof_of_a_leaf_beyond_the_tree():
    with pytest.raises(ProofError, match="no leaf 7"):
        merkle.inclusion_proof(7, 7, by_definition)
