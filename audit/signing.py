"""Signs checkpoints of the ledger, and gives the desk the keys to do so."""

import secrets
from datetime import datetime
from functools import partial

from django.db import transaction
from django.db.models import Max

from audit import keyring, keys, ledger, tree
from audit.keyring import CannotSign
from audit.models import Checkpoint, Entry, SigningKey
from common.refusals import Refusal
from common.transactions import writing
from proofs import handovers, notes
from proofs.checkpoints import TreeHead
from proofs.errors import ProofError
from proofs.keys import PrivateKey, PublicKey
from proofs.merkle import Frontier

SIGNED = "checkpoint.signed"
# The most entries between two checkpoints, which bounds the cost of a proof.
STRIDE = 4096
MARK_SIZE = 4


def latest_checkpoint() -> Checkpoint | None:
    return Checkpoint.objects.order_by("size").last()


@writing()
def sign_checkpoint(*, now: datetime) -> Checkpoint:
    """One that covers every entry so far. An idle desk keeps the one that it has."""
    key = keys.signer().key
    latest = latest_checkpoint()
    if latest and not Entry.objects.filter(sequence__gt=latest.size).exclude(action=SIGNED)[:1]:
        return latest
    return _extend(latest, key.public, key, now)


@writing()
def set_up_key(*, now: datetime) -> None:
    """Gives a new desk its first key and checkpoint. Any other desk is left as it is."""
    if SigningKey.objects.exists() or Checkpoint.objects.exists():
        return
    key = _unused_key()
    ledger.save(_record(key, "", now), "key.adopted", actor=None, now=now)
    _extend(None, key.public, key, now)


@writing()
def rotate_key(*, now: datetime, lost: bool = False) -> PublicKey:
    """The old key vouches for the new, unless it is lost. Then subscribers must fetch the new."""
    retiring = [] if lost and keys.stored_keys() else [keys.signer().key]
    try:
        old = PublicKey.parse(keys.stored_keys()[-1].public_key)
    except ProofError:
        raise CannotSign("The desk's stored key is damaged. Run: closemark verify") from None
    if lost and old in (key.public for key in keyring.held()):
        raise Refusal(f"The key is not lost: it is in {keyring.place()}. Leave out --lost.")
    new = _unused_key(old.name)
    handover = notes.sign(handovers.text_of(old, new.public), *retiring, new)
    reason = "The old key was lost" if lost else ""
    ledger.save(_record(new, handover, now), "key.adopted", actor=None, now=now, reason=reason)
    _extend(latest_checkpoint(), old, new, now)
    for key in retiring:
        transaction.on_commit(partial(keyring.discard, key))
    return new.public


def new_key(name: str | None = None) -> PrivateKey:
    """A desk's keys share one name, which is also its ledger's name in each checkpoint."""
    return PrivateKey.generate(name or f"closemark/{secrets.token_hex(8)}")


def _unused_key(name: str | None = None) -> PrivateKey:
    if not keyring.uses_variable():
        keyring.keep(key := new_key(name))
        return key
    used = {each.public_key for each in keys.stored_keys()}
    for key in keyring.held():
        if str(key.public) not in used and name in (None, key.name):
            return key
    raise Refusal(
        f"{keyring.VARIABLE} holds no new key for this desk. Run `closemark new_key`, and add "
        "what it prints to that variable on every machine, after a space. Then try again."
    )


def _record(key: PrivateKey, handover: str, now: datetime) -> SigningKey:
    return SigningKey(public_key=str(key.public), handover=handover, adopted_at=now)


def _extend(
    latest: Checkpoint | None, its_key: PublicKey, key: PrivateKey, now: datetime
) -> Checkpoint:
    """Grows the tree that was last signed, so a rewritten entry is never signed afresh."""
    size = Entry.objects.aggregate(last=Max("sequence"))["last"]
    try:
        frontier = _signed_frontier(latest, its_key) if latest else Frontier()
        if size <= frontier.size:
            raise ProofError("The ledger is shorter than it was.")
        while frontier.size + STRIDE < size:
            _sign(frontier, frontier.size + STRIDE, key, now)
        return _sign(frontier, size, key, now)
    except ProofError as error:
        problem = "The ledger does not follow from its last checkpoint."
        raise CannotSign(f"{problem} {error} Run: closemark verify") from None


def _signed_frontier(checkpoint: Checkpoint, key: PublicKey) -> Frontier:
    frontier = tree.frontier_of(checkpoint)
    head = TreeHead.parse(notes.verified_text(checkpoint.note, [key]))
    if (head.size, head.root) != (frontier.size, frontier.root):
        raise ProofError("That checkpoint has been altered.")
    return frontier


def _sign(frontier: Frontier, size: int, key: PrivateKey, now: datetime) -> Checkpoint:
    leaves = tree.leaves(frontier.size, size)
    for leaf in leaves:
        frontier.add(leaf)
    checkpoint = Checkpoint(
        size=size,
        note=notes.sign(TreeHead(key.name, size, frontier.root).text, key),
        signed_at=now,
        peaks=b"".join(frontier.peaks),
        marks=b"".join(leaf[:MARK_SIZE] for leaf in leaves),
    )
    return ledger.save(checkpoint, SIGNED, actor=None, now=now)
