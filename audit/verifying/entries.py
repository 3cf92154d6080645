"""One pass over the ledger: each entry against its body, and their tree against the checkpoints."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Any

from audit.ledger import leaf_hash
from audit.models import Entry
from audit.verifying.bulk import Batch
from audit.verifying.checkpoints import TreeCheck
from audit.verifying.faults import Fault
from audit.verifying.reading import NONSENSE, Horizon, content_of, pages_of, part, readable
from common.canonical import plain_data

SEARCHABLE = ("sequence", "at", "actor", "action", "record_type", "record_id", "series", "date")


class EntryCheck:
    """It also notes which records and batches the ledger holds, for the checks that follow."""

    def __init__(self, horizon: Horizon, tree: TreeCheck) -> None:
        self.horizon = horizon
        self.tree = tree
        self.count = 0
        self.saved_types: set[str] = set()
        self.batches: dict[str, list[Batch]] = defaultdict(list)

    def faults(self, advance: Callable[[int], object]) -> Iterator[Fault]:
        expected = 1
        columns = Entry.objects.values_list(*SEARCHABLE, "leaf", "body")
        for page in pages_of(self.horizon.rows(Entry)):
            for sequence, row in sorted(readable(columns, page).items()):
                if sequence < 1:
                    yield _fault(sequence, "inserted", "Entries are numbered from 1.")
                    continue
                if sequence > expected:
                    yield _fault(expected, "removed", f"The next that is there is {sequence}.")
                    self.tree.give_up()
                expected = sequence + 1
                yield from self._check(sequence, row)
            self.count += len(page)
            advance(len(page))
        yield from self.tree.finish(expected - 1)

    def _check(self, sequence: int, row: tuple[Any, ...] | None) -> Iterator[Fault]:
        if row is None or not (content := content_of(row[-1])) or not isinstance(row[-1], str):
            self.tree.give_up()
            yield _fault(sequence, "altered", "It cannot be read.")
            return
        *columns, leaf, body = row
        if (actual := leaf_hash(body)) != leaf:
            yield _fault(sequence, "altered", "Its body does not match its leaf.")
        elif differing := _differing(columns, content):
            yield _fault(sequence, "altered", f"It differs from its body in {differing}.")
        yield from self.tree.add(bytes.fromhex(actual))
        after = part(content, "after")
        if batch := Batch.described_by(sequence, after):
            self.batches[batch.record_type].append(batch)
        elif after and isinstance(content.get("record_type"), str):
            self.saved_types.add(content["record_type"])


def _differing(columns: list[Any], content: dict[str, Any]) -> str:
    try:
        stored = dict(zip(SEARCHABLE, plain_data(columns), strict=True))
    except NONSENSE:
        return "a column that cannot be read"
    return ", ".join(name for name in SEARCHABLE if stored[name] != content.get(name))


def _fault(sequence: int, problem: str, detail: str) -> Fault:
    return Fault("audit.entry", str(sequence), problem, detail, sequence)
