"""What the catalogue must know of the layers above it, which it may not import."""

from collections.abc import Collection
from datetime import date, datetime
from typing import NamedTuple, Protocol

from django.apps import apps


class Run(NamedTuple):
    """The dates of a report's first and latest issues."""

    first: date
    last: date


class DeskRecord(Protocol):
    def runs(self) -> dict[str, Run]:
        """By code, each report that has been issued."""

    def with_records(self, series: Collection[str]) -> set[str]:
        """Those of these series that have a stored observation, assessment or price."""

    def rehearse(
        self, *, series: Collection[str], reports: Collection[str], start: date, now: datetime
    ) -> None:
        """Works out their first assessments and issues from `start`, and raises if it cannot."""


def desk_record() -> DeskRecord:
    return vars(apps.get_app_config("publishing"))["record"]
