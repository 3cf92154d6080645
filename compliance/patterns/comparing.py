"""The one test behind every check: is a subject's share of hits too high for its peers'?"""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import date
from math import floor
from typing import NamedTuple

from compliance.patterns.chance import at_least, with_allowance
from compliance.patterns.facts import Heard, Override
from compliance.patterns.thresholds import Thresholds

Subject = int | str


class Trial(NamedTuple):
    fact: Heard | Override
    subject: Subject
    hit: bool
    occasion: Hashable  # trials that share one count once between them
    settings: tuple[Hashable, ...] = ()  # its peers are others' trials in the same settings


@dataclass(frozen=True, kw_only=True)
class Comparison:
    subject: Subject
    lean: str = ""  # which way, in a check that looks both ways
    trials: Sequence[Trial]
    expected: float  # the peers' share
    chance: float | None  # None if there was too little to test
    against: Sequence[Trial] = ()  # others' reports, where they are the whole comparison
    found: bool = False

    @property
    def hits(self) -> int:
        return sum(trial.hit for trial in self.trials)

    @property
    def share(self) -> float:
        return self.hits / len(self.trials)


def by_subject(trials: Iterable[Trial]) -> dict[Subject, list[Trial]]:
    grouped = defaultdict(list)
    for trial in trials:
        grouped[trial.subject].append(trial)
    return grouped


def weigh(trials: Sequence[Trial], limits: Thresholds) -> tuple[float, float]:
    """Hits and trials, counting each occasion once and only so many in a day."""
    days: dict[date, dict[Hashable, list[bool]]] = defaultdict(lambda: defaultdict(list))
    for trial in trials:
        days[trial.fact.date][trial.occasion].append(trial.hit)
    hits = total = 0.0
    for occasions in days.values():
        counted = min(len(occasions), limits.most_a_day)
        hits += counted * sum(sum(each) / len(each) for each in occasions.values()) / len(occasions)
        total += counted
    return hits, total


def is_enough(trials: Sequence[Trial], limits: Thresholds) -> bool:
    occasions = {(trial.fact.date, trial.occasion) for trial in trials}
    days = {day for day, _ in occasions}
    return len(occasions) >= limits.least_occasions and len(days) >= limits.least_days


def chance_of(trials: Sequence[Trial], rate: float, weight: float, limits: Thresholds) -> float:
    hits, total = weigh(trials, limits)
    return at_least(floor(round(hits, 6)), round(total), rate, min(weight, limits.most_peers))


def against_peers(
    trials: Sequence[Trial], limits: Thresholds, *, allowance: float, even: bool = False
) -> list[Comparison]:
    """`even` is for a check in which an honest desk would hit half the time."""
    everyone = _Tally(trials)
    comparisons = []
    for subject, own in by_subject(trials).items():
        peers = len(trials) - len(own)
        tally = _Tally(own)
        overall = 0.5 if even else (everyone.hits[None] - tally.hits[None] + 1) / (peers + 2)
        rates = everyone.rates_without(tally, overall, limits.least_peers)
        # Each trial gets the most lenient of the peer groups that it belongs to.
        expected = sum(max(overall, *map(rates.__getitem__, t.settings)) for t in own) / len(own)
        weight = limits.most_peers if even else peers + 2
        rate = with_allowance(expected, allowance)
        testable = is_enough(own, limits) and (even or peers >= limits.least_occasions)
        chance = chance_of(own, rate, weight, limits) if testable else None
        comparisons.append(
            Comparison(subject=subject, trials=own, expected=expected, chance=chance)
        )
    return comparisons


def judged(
    comparisons: Sequence[Comparison],
    limits: Thresholds,
    provided: Callable[[Comparison], bool] = lambda _: True,
) -> list[Comparison]:
    """Marks the findings and puts them first. The more are tested, the stricter (Bonferroni)."""
    tested = sum(each.chance is not None for each in comparisons)

    def is_found(each: Comparison) -> bool:
        unlikely = each.chance is not None and each.chance * tested <= limits.chance_percent / 100
        return unlikely and is_enough([t for t in each.trials if t.hit], limits) and provided(each)

    marked = [replace(each, found=is_found(each)) for each in comparisons]
    return sorted(marked, key=lambda c: (not c.found, c.chance is None, c.chance, str(c.subject)))


class _Tally:
    """Trials and hits in each setting, and under None in all."""

    def __init__(self, trials: Sequence[Trial]) -> None:
        self.trials = Counter(key for t in trials for key in (None, *t.settings))
        self.hits = Counter(key for t in trials if t.hit for key in (None, *t.settings))

    def rates_without(self, own: "_Tally", overall: float, prior: int) -> dict[Hashable, float]:
        return {
            key: (self.hits[key] - own.hits[key] + prior * overall)
            / (self.trials[key] - own.trials[key] + prior)
            for key in own.trials
        }
