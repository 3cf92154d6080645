"""What is issued, and when its markets are assessed."""

from typing import Annotated

from msgspec import Meta

from catalogue.layouts import Table
from methodology.rules import Close, Frozen
from methodology.schedules import Schedule, Weekday


class Region(Frozen, frozen=True, kw_only=True):
    """Markets that close together, and are reviewed and signed together."""

    name: str
    schedule: Schedule
    close: Close
    cut_off: Close | None = None  # the close, unless given
    opens_on: Weekday | None = None  # the window opens as this day begins, not at the last close


class Report(Frozen, frozen=True, kw_only=True):
    code: str
    name: str
    description: str
    schedule: Schedule
    due: Close  # an edition is late after this
    series: tuple[str, ...]  # all that it publishes
    shows: tuple[str, ...] = ()  # other reports' series, at the same date or the latest before
    shows_later: tuple[str, ...] = ()  # those of `shows` that wait for an issue after their date
    early_days: Annotated[int, Meta(ge=0, le=31)] = 0  # how early an issue may be compiled
    headlines: tuple[str, ...] = ()
    tables: tuple[Table, ...] = ()
    separate_review: bool = False  # the signing editor's review does not count as peer review
    enabled: bool = True
    assumptions: tuple[str, ...] = ()
