"""Runs the checks over a span, and puts the results into words."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Any

from accounts.models import User
from catalogue.selectors import Catalogues
from common.canonical import digest
from compliance.models import Policy
from compliance.patterns.checks import CHECKS, COMPANY, EVERY_WAY, MARKET, REPORTER
from compliance.patterns.comparing import Comparison, Subject
from compliance.patterns.gathering import gather
from sources.models import Company

# By check and lean: what was counted, and what a hit is.
WORDS = {
    ("exclusions", ""): ("rows", "excluded"),
    ("bunching", ""): ("rows", "at the close"),
    ("one-sided", "buying"): ("own reports", "buying"),
    ("one-sided", "selling"): ("own reports", "selling"),
    ("overrides", "up"): ("overrides", "up"),
    ("overrides", "down"): ("overrides", "down"),
    ("overrides", "towards"): ("overrides", "towards its prices"),
}


@dataclass(frozen=True)
class Result:
    check: str
    by: str
    name: str
    comparison: Comparison

    @property
    def key(self) -> str:
        return f"{self.check}.{self.by}.{self.comparison.subject}.{self.comparison.lean}"

    @property
    def title(self) -> str:
        return CHECKS[self.check].name

    @property
    def hit(self) -> str:
        return WORDS[self.check, self.comparison.lean][1]

    @property
    def text(self) -> str:
        each = self.comparison
        counted = f"{each.hits} of {len(each.trials)} {WORDS[self.check, each.lean][0]} {self.hit}"
        basis = "in what others report of it" if each.against else "expected"
        return f"{counted} ({each.share:.0%}), against {each.expected:.0%} {basis}"

    @property
    def odds(self) -> str:
        chance = self.comparison.chance
        if chance is None:
            return "too few to test"
        if chance < 1e-6:
            return "under 1 in a million"
        return "likely" if chance > 0.5 else f"1 in {float(f'{1 / chance:.2g}'):,.0f}"

    def frozen(self) -> dict[str, Any]:
        each = self.comparison
        words = {name: getattr(self, name) for name in ("key", "title", "name", "text", "odds")}
        return words | {
            "check": self.check,
            "by": self.by,
            "subject": each.subject,
            "hits": [trial.fact.id for trial in each.trials if trial.hit],
        }


class Scan:
    def __init__(self, start: date, end: date, ways: Sequence[str] = EVERY_WAY) -> None:
        self.start, self.end, self.ways = start, end, ways
        self.facts = gather(start, end)
        self.thresholds = Policy.current().thresholds

    @cached_property
    def names(self) -> dict[str, dict[Subject, str]]:
        states = Catalogues().since(self.start)
        return {
            COMPANY: dict(Company.objects.values_list("pk", "name")),
            MARKET: {code: m.name for each in states for code, m in each.assessed.items()},
            REPORTER: {user.pk: str(user) for user in User.objects.all()},
        }

    def results(self, check: str, by: str) -> list[Result]:
        return [
            Result(check, by, self.names[by][each.subject], each)
            for each in CHECKS[check].compare(self.facts, by, self.thresholds)
        ]

    @cached_property
    def tables(self) -> dict[tuple[str, str], list[Result]]:
        return {
            (code, by): self.results(code, by)
            for code, check in CHECKS.items()
            for by in check.ways
            if by in self.ways
        }

    @cached_property
    def findings(self) -> list[Result]:
        return [each for table in self.tables.values() for each in table if each.comparison.found]

    @property
    def too_short(self) -> str:
        """Why the span could give no finding, if it could not."""
        days = {each.date for facts in (self.facts.heard, self.facts.overrides) for each in facts}
        needed = self.thresholds.least_days
        if len(days) >= needed:
            return ""
        return (
            f"This span is too short for any finding. One needs evidence on {needed} "
            f"published days, and it has {len(days)}."
        )

    @property
    def seen(self) -> str:
        """A review sends this back, to show that it is of the findings as they now stand."""
        return digest([finding.frozen() for finding in self.findings])
