"""What is issued, and when its markets are assessed."""

from catalogue.layouts import Table
from methodology.rules import Close, Frozen


class Schedule(Frozen, frozen=True):
    """The days on which something is assessed or issued."""

    calendar: str  # every working day of this calendar


class Region(Frozen, frozen=True, kw_only=True):
    """Markets that close together, and are reviewed and signed together."""

    name: str
    schedule: Schedule
    close: Close
    cut_off: Close | None = None  # the close, unless given


class Report(Frozen, frozen=True, kw_only=True):
    code: str
    name: str
    description: str
    schedule: Schedule
    due: Close  # an issue is late after this
    series: tuple[str, ...]  # all that it publishes
    headlines: tuple[str, ...] = ()
    tables: tuple[Table, ...] = ()
    separate_review: bool = False  # the signing editor's review does not count as peer review
    enabled: bool = True
    assumptions: tuple[str, ...] = ()
