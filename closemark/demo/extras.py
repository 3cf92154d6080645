"""The parts of the demo beyond the daily round of quotes, assessments and issues."""

from collections.abc import Mapping
from datetime import date, datetime

from closemark.demo import patterns
from closemark.demo.adjustments import add_adjustment
from closemark.demo.casework import add_casework
from closemark.demo.cast import Cast
from closemark.demo.catalogue_changes import add_catalogue_changes
from closemark.demo.corrections import add_correction
from closemark.demo.evidence import add_evidence
from closemark.demo.governance import add_consultation
from closemark.demo.heard import add_heard_line
from closemark.demo.lists import keep_lists
from closemark.demo.subscriber import add_watchlist, set_alert
from methodology.inputs import Window


def add_to_day(cast: Cast, on: date, windows: Mapping[str, Window], now: datetime) -> None:
    """After a past date's quotes are in, and before anything is ruled on or signed."""
    patterns.plant(cast, on, windows, now)
    keep_lists(cast, on, now)


def add_at_end(cast: Cast, in_progress: date, now: datetime) -> None:
    """Once the history is published."""
    set_alert(cast, now)
    add_correction(cast, now)
    add_watchlist(cast, now)
    keep_lists(cast, in_progress, now)
    add_evidence(cast, in_progress, now)
    add_heard_line(cast, in_progress, now)
    patterns.ask_and_answer(cast, now)
    add_catalogue_changes(cast, in_progress, now)
    add_adjustment(cast, now)
    add_casework(cast, now)
    add_consultation(cast, now)
