"""Starting values for the checks, with reasons. The desk's policy can change some of them."""

from dataclasses import dataclass, field, fields
from typing import Any


def _starting(value: Any, label: str, why: str) -> Any:
    return field(default=value, metadata={"label": label, "why": why})


@dataclass(frozen=True)
class Thresholds:
    least_occasions: int = _starting(
        6, "Fewest occasions for a finding", "A handful of cases is an anecdote, however unlikely."
    )
    least_days: int = _starting(
        4, "Fewest days for a finding", "One bad day is for the flags queue."
    )
    most_a_day: int = _starting(
        3, "Most occasions counted in a day", "What happens on one day often has one cause."
    )
    call_minutes: int = _starting(
        5, "Minutes that make one occasion", "One call can bring several rows."
    )
    closing_minutes: int = _starting(
        10, "Minutes that count as at the close", "They leave the desk no time to cross-check."
    )
    allowance: float = _starting(
        1.5, "Allowance on the peers' odds", "Honest sources, markets and reporters differ."
    )
    override_allowance: float = _starting(
        1.2, "Allowance on the odds of an override", "A trend makes honest moves agree for a while."
    )
    side_allowance: float = _starting(
        1.25, "Allowance on the odds of one side", "Others never see quite the same mix of deals."
    )
    one_side_percent: int = _starting(
        85,
        "Percentage that counts as one side only",
        "A token report of the other is no cure.",
    )
    most_peers: int = _starting(
        100, "Most weight given to the peers", "A long span must not turn a habit into a finding."
    )
    least_peers: int = _starting(
        5, "Peer rows that get half the say", "A small peer group is blended with the whole desk."
    )
    chance_percent: int = _starting(
        5, "Percentage chance of a false finding", "It is shared among all that one table tests."
    )
    routine: tuple[str, ...] = _starting(
        (
            "outside-window",
            "outside-period",
            "unverified-source",
            "technical",
            "in-tank",
            "volume",
            "port",
            "off-spec",
        ),
        "Exclusions left out",
        "They follow from a series' scope or a known status, not from conduct.",
    )

    def described(self) -> list[tuple[str, str, str]]:
        """Each one's label, value and reason."""
        return [
            (each.metadata["label"], _shown(getattr(self, each.name)), each.metadata["why"])
            for each in fields(self)
        ]


def _shown(value: object) -> str:
    return ", ".join(value) if isinstance(value, tuple) else str(value)


STARTING = Thresholds()
