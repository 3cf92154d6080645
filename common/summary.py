from collections import Counter
from dataclasses import dataclass, field
from typing import Any


@dataclass
class Summary:
    """What an import did."""

    series: list[str] = field(default_factory=list)
    added: int = 0
    changed: int = 0
    skipped: Counter[str] = field(default_factory=Counter)  # by the reason

    def __str__(self) -> str:
        reasons = ", ".join(f"{count} {why}" for why, count in self.skipped.items() if count)
        counts = f"{self.added} added, {self.changed} changed, {self.skipped.total()} skipped"
        return f"{counts} ({reasons})." if reasons else f"{counts}."

    def counts(self) -> dict[str, Any]:
        return {
            "added": self.added,
            "changed": self.changed,
            "skipped": self.skipped.total(),
            "skipped_because": self.skipped,
        }
