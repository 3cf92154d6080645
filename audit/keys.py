"""The desk's line of public keys, and why each can be trusted."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from audit import keyring
from audit.keyring import CannotSign
from audit.models import SigningKey
from proofs import handovers, notes
from proofs.errors import ProofError
from proofs.keys import PrivateKey, PublicKey


class Signer(NamedTuple):
    key: PrivateKey
    handovers: list[str]


def stored_keys() -> list[SigningKey]:
    return list(SigningKey.objects.order_by("pk"))


def signer() -> Signer:
    """The desk's present key, if this machine holds it. It never makes one."""
    stored = stored_keys()
    if not stored:
        raise CannotSign("This desk has no signing key. Run: closemark init")
    for key in keyring.held():
        if str(key.public) == stored[-1].public_key:
            return Signer(key, [each.handover for each in stored[1:]])
    raise CannotSign(
        f"The desk signs with {stored[-1]}, but its private key is not in {keyring.place()}. "
        f"Copy the keys folder from the machine that made it, or set {keyring.VARIABLE}."
    )


def vouched_for(stored: Sequence[SigningKey], anchors: Collection[PublicKey]) -> list[PublicKey]:
    """The stored keys, provided that signed handovers link each to a key known from elsewhere."""
    keys = [PublicKey.parse(each.public_key) for each in stored]
    known = [index for index, key in enumerate(keys) if key in anchors]
    if not known:
        raise ProofError("None of the database's keys is a trusted key.")
    for index, each in enumerate(stored[1:], 1):
        old, new = keys[index - 1], keys[index]
        voucher = new if index <= known[-1] else old
        linked = notes.is_signed(each.handover, voucher)
        if not linked or handovers.keys_of(each.handover) != (old, new):
            raise ProofError(f"{voucher.label} did not sign the handover to {new.label}.")
    return keys
