"""The four checks, as pure functions of the facts."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import timedelta

from compliance.patterns.chance import with_allowance
from compliance.patterns.comparing import (
    Comparison,
    Trial,
    against_peers,
    by_subject,
    chance_of,
    is_enough,
    judged,
    weigh,
)
from compliance.patterns.facts import Facts, Heard
from compliance.patterns.thresholds import Thresholds

COMPANY, MARKET, REPORTER = EVERY_WAY = ("company", "market", "reporter")
BUYING, SELLING = "buying", "selling"


def repeated_exclusions(facts: Facts, by: str, limits: Thresholds) -> list[Comparison]:
    def is_routine(row: Heard) -> bool:
        # A view is never firm, and nobody passed it off as such.
        routine = {*limits.routine, *(["not-firm"] if row.kind == "view" else [])}
        return bool(row.excluded_for) and routine.issuperset(row.excluded_for)

    rows = (row for row in facts.heard if not is_routine(row))
    return _among_rows(rows, by, limits, lambda row: bool(row.excluded_for), lambda row: row.kind)


def bunching(facts: Facts, by: str, limits: Thresholds) -> list[Comparison]:
    stretch = timedelta(minutes=limits.closing_minutes)

    def is_at_close(row: Heard) -> bool:
        return any(row.close - stretch <= at <= row.close for at in (row.time, row.received))

    return _among_rows(facts.heard, by, limits, is_at_close, lambda row: row.close)


def one_sided(facts: Facts, by: str, limits: Thresholds) -> list[Comparison]:
    """A company's peer is itself, as others report it. One that has only one side is honest."""
    comparisons = []
    for side in (BUYING, SELLING):
        disclosed = by_subject(_sides(facts.heard, side, limits, own=True))
        reported = by_subject(_sides(facts.heard, side, limits, own=False))
        for company, own in disclosed.items():
            others = reported.get(company, [])
            if not is_enough([trial for trial in others if not trial.hit], limits):
                continue
            hits, total = weigh(others, limits)
            expected = (hits + 1) / (total + 2)
            rate = with_allowance(expected, limits.side_allowance)
            chance = chance_of(own, rate, total + 2, limits) if is_enough(own, limits) else None
            comparison = Comparison(subject=company, trials=own, expected=expected, chance=chance)
            comparisons.append(replace(comparison, lean=side, against=others))
    return judged(comparisons, limits, lambda each: each.share >= limits.one_side_percent / 100)


def leaning_overrides(facts: Facts, by: str, limits: Thresholds) -> list[Comparison]:
    """Colleagues who moved the same way on the same day excuse a move."""
    if by == COMPANY:
        leans = {
            "towards": [
                Trial(move, company, company in move.towards, move.id, (move.date,))
                for move in facts.overrides
                for company in (*move.towards, *move.away_from)
            ]
        }
    else:
        leans = {
            lean: [
                Trial(move, getattr(move, by), move.up == up, move.id, (move.date,))
                for move in facts.overrides
            ]
            for lean, up in (("up", True), ("down", False))
        }
    comparisons = [
        replace(each, lean=lean)
        for lean, trials in leans.items()
        for each in against_peers(trials, limits, allowance=limits.override_allowance, even=True)
    ]
    return judged(comparisons, limits)


def _among_rows(
    rows: Iterable[Heard],
    by: str,
    limits: Thresholds,
    is_hit: Callable[[Heard], bool],
    setting: Callable[[Heard], Hashable],
) -> list[Comparison]:
    trials = [
        Trial(row, subject, is_hit(row), _call(row, limits), (*_settings(row), setting(row)))
        for row in rows
        if (subject := getattr(row, by)) is not None
    ]
    return judged(against_peers(trials, limits, allowance=limits.allowance), limits)


def _settings(row: Heard) -> tuple[Hashable, ...]:
    return (MARKET, row.market), (COMPANY, row.company), ("type", row.company_type)


def _call(row: Heard, limits: Thresholds) -> Hashable:
    return row.company, row.received.timestamp() // (60 * limits.call_minutes)


def _sides(rows: Iterable[Heard], side: str, limits: Thresholds, *, own: bool) -> Iterator[Trial]:
    """What each company said of its own dealing, or what others said of it."""
    for row in rows:
        for each, quote, named in ((BUYING, "bid", row.buyer), (SELLING, "offer", row.seller)):
            party = named or (row.company if row.kind == quote else None)
            if party is None:
                continue
            tellers = {row.company, *row.confirmed_by}
            told_by_itself, told_by_others = party in tellers, tellers != {party}
            if told_by_itself if own else told_by_others:
                yield Trial(row, party, each == side, _call(row, limits))


@dataclass(frozen=True)
class Check:
    name: str
    looks_for: str
    compare: Callable[[Facts, str, Thresholds], list[Comparison]]
    ways: tuple[str, ...] = EVERY_WAY


CHECKS = {
    "exclusions": Check(
        "Repeated exclusions",
        "Rows excluded far more often than others of the same market, source and kind.",
        repeated_exclusions,
    ),
    "bunching": Check(
        "Bunched at the close",
        "Rows in the last minutes far more often than others of the same market, source and close.",
        bunching,
    ),
    "one-sided": Check(
        "One-sided disclosure",
        "A company that discloses one side of its book, while others report it on the other.",
        one_sided,
        ways=(COMPANY,),
    ),
    "overrides": Check(
        "Leaning overrides",
        "Moves from the proposal that go one way, or towards one company's prices.",
        leaning_overrides,
    ),
}
