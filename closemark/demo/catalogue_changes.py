"""One catalogue change that two editors have agreed, and one that awaits the second."""

from datetime import date, datetime, timedelta

from catalogue.approvals import approve_change, propose_change
from catalogue.selectors import catalogue_on
from closemark.demo.cast import Cast
from methodology.freight import OPEN_SEA, Closure, pair
from publishing.models import Edition


def add_catalogue_changes(cast: Cast, in_progress: date, now: datetime) -> None:
    catalogue = catalogue_on(in_progress)
    # The weekly issue may have gone out early, and a change cannot reach back to an issue.
    start = max(in_progress, Edition.objects.latest("date").date) + timedelta(days=7)
    closed = catalogue.canals["panama"].with_closure(Closure(start, start + timedelta(days=9)))
    closure = propose_change(
        actor=cast["editor"],
        now=now,
        changes={"canals": {"panama": closed}},
        effective_date=start,
        reason="Invented: the locks are shut to LNG carriers for ten days of repairs.",
        seen=catalogue.version,
    )
    approve_change(actor=cast["editor2"], now=now, change=closure, version=closure.version)
    route = pair("Ras Laffan", "Dahej")
    propose_change(
        actor=cast["editor2"],
        now=now,
        changes={"distances": {route: {OPEN_SEA: catalogue.distances[route][OPEN_SEA] - 25}}},
        effective_date=start,
        reason="Invented: two shipowners' logs show a shorter approach.",
        seen=catalogue.version,
    )
