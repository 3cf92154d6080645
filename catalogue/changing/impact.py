"""Which reports a change reaches, and so which way it must go."""

from dataclasses import dataclass
from datetime import date
from enum import StrEnum
from functools import cached_property

from dateutil.relativedelta import relativedelta

from catalogue.book import Catalogue
from catalogue.changing.footprint import Entry, footprint
from catalogue.changing.record import Run, desk_record
from catalogue.differences import STEP, Difference, differences_from
from catalogue.layers import Changes, with_changes
from catalogue.selectors import Catalogues
from catalogue.timetable import DAY

COMMENT_PERIOD = relativedelta(months=1)

# Routine data and presentation. Whatever is not listed, a new field included, is methodology.
ROUTINE_KINDS = {"calendars", "distances", "canals"}
ROUTINE_FIELDS = {
    "ports": {"name", "aliases", "position"},
    "vessels": {
        "name",
        "assumptions",
        "size",
        "speed",
        "fill",
        "boil off",
        "fuel",
        "bunker share",
        "gas share",
        "port days",
        "spare days",
        "heel",
        "port charges",
    },
    "regions": {"name"},
    "series": {
        "aliases",
        "short name",
        "assumptions",
        "large move percent",
        "reliance review",
        "provider",
        "redistribute",
        "stale after days",
        "stale after months",
        f"formula{STEP}signed",
        f"futures{STEP}overrides",
    },
    "reports": {
        "shows",
        "shows later",
        "name",
        "description",
        "headlines",
        "tables",
        "separate review",
        "assumptions",
    },
}


class Route(StrEnum):
    ROUTINE = "Routine: two editors are enough."
    UNPUBLISHED = "No issued report rests on this methodology yet: two editors are enough."
    CONSULTATION = "It changes a published methodology, so it needs a public consultation."


@dataclass
class Impact:
    changes: Changes
    start: date
    version: int | None = None  # the catalogue as known then; otherwise as known now

    @cached_property
    def states(self) -> list[tuple[Catalogue, Catalogue]]:
        """Each state of the catalogue from the start on, without the change and with it."""
        states = Catalogues(self.version).since(self.start)
        return [(each, with_changes(each, self.changes)) for each in states]

    @cached_property
    def differences(self) -> list[Difference]:
        return differences_from(self.states[0][0], self.changes)

    @cached_property
    def by_report(self) -> dict[str, list[Difference]]:
        """A report that is turned off counts, as it could be turned on again."""
        reached: dict[str, set[Entry]] = {}
        for before, after in self.states:
            rates = _rates_in_use(before, after)
            for catalogue in (before, after):
                for code in catalogue.reports:
                    reached.setdefault(code, set()).update(footprint(catalogue, code), rates)
        found = {
            report: [each for each in self.differences if (each.kind, each.code) in entries]
            for report, entries in reached.items()
        }
        return {report: rows for report, rows in found.items() if rows}

    @cached_property
    def runs(self) -> dict[str, Run]:
        """The reports that it reaches and that have been issued."""
        return {code: run for code, run in desk_record().runs().items() if code in self.by_report}

    @cached_property
    def to_consult_on(self) -> list[Difference]:
        rows = (each for report in self.runs for each in self.by_report[report])
        return list(dict.fromkeys(each for each in rows if not self._is_routine(each)))

    @property
    def route(self) -> Route:
        if self.to_consult_on:
            return Route.CONSULTATION
        return Route.ROUTINE if all(map(self._is_routine, self.differences)) else Route.UNPUBLISHED

    def earliest_start(self, today: date, *, force_majeure: bool = False) -> date:
        first = max([today, *(run.last + DAY for run in self.runs.values())])
        if not self.to_consult_on:
            return first
        return max(first, earliest_close(today, force_majeure=force_majeure) + DAY)

    def _is_routine(self, difference: Difference) -> bool:
        field, routine = difference.field + STEP, ROUTINE_FIELDS.get(difference.kind, ())
        return difference.kind in ROUTINE_KINDS or any(field.startswith(f + STEP) for f in routine)

    def codes(self, kind: str) -> set[str]:
        return {each.code for each in self.differences if each.kind == kind}


def earliest_close(today: date, *, force_majeure: bool) -> date:
    """The first date that can be the last day for comments."""
    return today if force_majeure else today + COMMENT_PERIOD


def _rates_in_use(before: Catalogue, after: Catalogue) -> set[Entry]:
    """Any observation may need an exchange rate, though no entry names it."""
    return {
        ("series", code)
        for catalogue in (before, after)
        for currency, code in catalogue.exchange_rates.items()
        if currency in before.exchange_rates
    }
