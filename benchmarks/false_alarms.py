"""How often the pattern checks fire on honest trading, and how strong a pattern they need.

python -m benchmarks.false_alarms [FIRST_SEED] [SEEDS]
"""

import sys
from collections import Counter
from collections.abc import Iterator, Sequence

from benchmarks.honest_desk import SUSPECT, Desk, Fault
from compliance.patterns.checks import CHECKS, COMPANY, REPORTER
from compliance.patterns.facts import Facts
from compliance.patterns.thresholds import STARTING

YEAR, MONTH = 252, 21
SPANS = {"6 days": 6, "month": MONTH, "quarter": 63, "year": YEAR}
SHARES = (0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0)
DESKS_FOR_POWER = 10


def joined(days: Sequence[Facts]) -> Facts:
    heard = [row for day in days for row in day.heard]
    return Facts(heard, [move for day in days for move in day.overrides])


def findings(facts: Facts) -> Iterator[str]:
    for code, check in CHECKS.items():
        for by in check.ways:
            yield from (code for each in check.compare(facts, by, STARTING) if each.found)


def false_alarms(seeds: range) -> None:
    reviews: Counter[str] = Counter()
    fired: Counter[tuple[str, str]] = Counter()
    rows = overrides = 0
    for seed in seeds:
        days = Desk(seed).days(YEAR)
        rows += sum(len(day.heard) for day in days)
        overrides += sum(len(day.overrides) for day in days)
        for name, length in SPANS.items():
            for first in range(0, YEAR, length):
                found = set(findings(joined(days[first : first + length])))
                reviews[name] += 1
                fired.update((name, code) for code in [*found, *(["any"] if found else [])])
    print(f"A year has {rows // len(seeds)} rows and {overrides // len(seeds)} overrides.")
    print("Span", "Reviews", *CHECKS, "any", sep=" | ")
    for name in SPANS:
        print(name, reviews[name], *(fired[name, code] for code in [*CHECKS, "any"]), sep=" | ")


def power(first_seed: int) -> None:
    print(f"Found, of {DESKS_FOR_POWER} desks", *(f"{share:.0%}" for share in SHARES), sep=" | ")
    seeds = range(first_seed, first_seed + DESKS_FOR_POWER)
    for code in CHECKS:
        found: dict[str, Counter[float]] = {"month": Counter(), "quarter": Counter()}
        for share in SHARES if code in ("exclusions", "bunching") else SHARES[3:]:
            for seed in seeds:
                days = Desk(seed, Fault(code, share)).days(SPANS["quarter"])
                for name, counts in found.items():
                    counts[share] += is_found(code, joined(days[: SPANS[name]]))
        for name, counts in found.items():
            print(f"{code}, {name}", *(counts.get(share, "") for share in SHARES), sep=" | ")


def is_found(code: str, facts: Facts) -> bool:
    results = CHECKS[code].compare(facts, REPORTER if code == "overrides" else COMPANY, STARTING)
    return any(each.found and each.subject == SUSPECT for each in results)


if __name__ == "__main__":
    first_seed = int(sys.argv[1]) if sys.argv[1:] else 100
    false_alarms(range(first_seed, first_seed + (int(sys.argv[2]) if sys.argv[2:] else 10)))
    power(first_seed)
