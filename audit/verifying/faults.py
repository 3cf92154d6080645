import math
from typing import NamedTuple


class Fault(NamedTuple):
    """It names records by their ids, and never by a source's name."""

    record_type: str
    record_id: str
    problem: str  # altered, removed, inserted, untrusted, contradicted or unprotected
    detail: str
    entry: int | None = None  # the ledger entry that shows it

    def __str__(self) -> str:
        return f"{self.record_type} {self.record_id}".strip() + f": {self.problem}. {self.detail}"

    @property
    def rank(self) -> tuple[bool, bool, float]:
        """In the ledger's order, but its own faults first, since the rest may follow from them."""
        return (
            self.problem == "unprotected",
            self.record_type != "audit.entry",
            math.inf if self.entry is None else self.entry,
        )
