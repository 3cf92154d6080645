"""Grows the tree leaf by leaf, and holds it to each signed checkpoint on the way."""

from collections.abc import Iterator, Mapping, Sequence

from audit.models import Checkpoint
from audit.signing import MARK_SIZE, STRIDE
from audit.verifying.faults import Fault
from audit.verifying.reading import NONSENSE, Horizon, chunks, pages_of, readable
from proofs import manifests, notes
from proofs.checkpoints import TreeHead
from proofs.errors import ProofError
from proofs.keys import PublicKey
from proofs.merkle import Frontier


class TreeCheck:
    def __init__(self, horizon: Horizon, keys: Sequence[PublicKey]) -> None:
        self.keys = keys
        self.frontier = Frontier()
        self.marks: list[bytes] = []  # of the leaves since the last checkpoint
        self.sound = True
        self.count = 0
        self.signed_size = 0
        self.last_note = ""
        self.outside: list[tuple[str, TreeHead]] = []
        self.stored = _in_order(horizon)
        self.coming = next(self.stored, None)

    def hold_to(self, outside: Mapping[str, str]) -> Iterator[Fault]:
        """Adds checkpoints and manifests that were kept elsewhere, by the names of their files."""
        for name, note in outside.items():
            try:
                text = notes.verified_text(manifests.checkpoint_in(note), self.keys)
                self.outside.append((name, TreeHead.parse(text)))
            except ProofError as error:
                detail = f"{error} It is damaged or another desk's, or this desk was rebuilt."
                yield Fault("checkpoint", name, "untrusted", detail, 0)

    def give_up(self) -> None:
        """After one break no later root can match, and saying so would add nothing."""
        self.sound = False

    def add(self, leaf: bytes) -> Iterator[Fault]:
        self.frontier.add(leaf)
        if len(self.marks) < STRIDE:
            self.marks.append(leaf[:MARK_SIZE])
        size = self.frontier.size
        while self.coming and self.coming.size <= size:
            yield from self._check(self.coming)
            self.coming = next(self.stored, None)
        for name, head in self.outside:
            if head.size == size and head.root != self.frontier.root:
                detail = f"The ledger's first {size} entries are not those that it signed."
                yield Fault("checkpoint", name, "contradicted", detail, size)

    def finish(self, last: int) -> Iterator[Fault]:
        claims = {name: head.size for name, head in self.outside}
        if self.coming:
            claims[f"Checkpoint {self.coming.pk}"] = self.coming.size
        for name, size in claims.items():
            if size > last:
                detail = f"The ledger was cut short: {name} covers {size} entries."
                yield Fault("audit.entry", str(last + 1), "removed", detail, last + 1)
        # Otherwise a stolen old key, or no key at all, would do for rebuilding the ledger.
        if self.keys and not self.coming and not notes.is_signed(self.last_note, self.keys[-1]):
            detail = "The ledger does not end with a checkpoint by the desk's present key."
            yield Fault("audit.checkpoint", "", "removed", detail)

    def _check(self, checkpoint: Checkpoint) -> Iterator[Fault]:
        self.count += 1
        if not self.keys:
            return
        try:
            head = TreeHead.parse(notes.verified_text(checkpoint.note, self.keys))
            if head.size != checkpoint.size:
                raise ProofError("Its size is not the one that was signed.")
        except (ProofError, *NONSENSE) as error:
            pk, entry = str(checkpoint.pk), checkpoint.size + 1
            yield Fault("audit.checkpoint", pk, "untrusted", str(error), entry)
            return
        if self.sound and head.root != self.frontier.root:
            self.give_up()
            yield self._rewritten(checkpoint)
        self.signed_size, self.last_note, self.marks = head.size, checkpoint.note, []

    def _rewritten(self, checkpoint: Checkpoint) -> Fault:
        """The signature proves that an entry changed. The marks only point to which."""
        first = self.signed_size + 1
        detail = f"Entries {first} to {checkpoint.size} do not match checkpoint {checkpoint.pk}."
        signed = (
            bytes(checkpoint.marks) if isinstance(checkpoint.marks, bytes | memoryview) else b""
        )
        if len(signed) == MARK_SIZE * len(self.marks):
            pairs = enumerate(zip(chunks(signed, MARK_SIZE), self.marks, strict=True))
            first += next((index for index, (was, now) in pairs if was != now), 0)
        return Fault("audit.entry", str(first), "altered", detail, first)


def _in_order(horizon: Horizon) -> Iterator[Checkpoint]:
    """Any that is unreadable or out of place is left to the check of stored records."""
    for page in pages_of(horizon.rows(Checkpoint), size=100):
        for _, checkpoint in sorted(readable(Checkpoint.objects.all(), page).items()):
            if checkpoint and isinstance(checkpoint.size, int):
                yield checkpoint
