"""The steps of a report's first day, from recording to publishing."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date, datetime

from django.urls import reverse

from accounts.models import RECORDERS, Role
from assessments.day import Day
from assessments.market import AWAITING_REPORTER, FINISHED, Market
from assessments.selectors import date_in_progress
from catalogue.book import Catalogue
from catalogue.reports import Report
from catalogue.timetable import dates_from
from closemark.checklist.step import Step
from common.wording import day_name
from methodology.workings import counted
from publishing.models import Article, Edition, Issue

CLOSED = (
    " Its markets have closed, so what is heard now counts for the next date."
    " For news from before the close, give its time and when it was received."
)


def steps_of(
    catalogue: Catalogue, report: Report, now: datetime, signer: int | None
) -> Iterator[Step]:
    """The signer is the desk's only editor, whose own work nobody could sign or approve."""
    issues = Edition.objects.filter(report=report.code, data_only=False).order_by("date")
    first = issues.values_list("date", flat=True).first()
    on = first or date_in_progress(report, now)
    if markets := Day(on, now).markets(catalogue.markets_of(report)):
        yield replace(_record(markets, on), but=signer)
        yield replace(_submit(markets, report, on), but=signer)
        yield _sign(markets, report, on)
    # A weekly report may assess its markets on the days between its issues.
    issue_date = first or next(dates_from(catalogue, report.schedule, on))
    yield replace(_write(report, issue_date), but=signer)
    yield _publish(report, issue_date, done=first is not None)


def _record(markets: list[Market], on: date) -> Step:
    done = any(market.inputs.rows for market in markets)
    still_open = [market for market in markets if not market.closed]
    state = f"{'Something' if done else 'Nothing'} is recorded for {day_name(on)}."
    return Step(
        title="Record what the market says",
        why="A market with nothing to go on is published as n/a.",
        done=done,
        state=state if done or still_open else state + CLOSED,
        roles=RECORDERS,
        action="Record an observation",
        url=f"{reverse('capture')}?series={(still_open or markets)[0].code}",
        can_wait=True,
    )


def _submit(markets: list[Market], report: Report, on: date) -> Step:
    submitted = sum(market.state not in AWAITING_REPORTER for market in markets)
    return Step(
        title="Submit the assessments",
        why="Accept a region's proposals on the board, or move one with a reason.",
        done=submitted == len(markets),
        state=f"Submitted for {day_name(on)}: {submitted} of {counted(len(markets), 'market')}.",
        roles=[Role.REPORTER],
        action="Open the board",
        url=reverse("board", args=[report.code, on]),
    )


def _sign(markets: list[Market], report: Report, on: date) -> Step:
    unsigned = [market for market in markets if market.state not in FINISHED]
    signed = len(markets) - len(unsigned)
    due = min(unsigned or markets, key=lambda market: market.window.closes_at)
    return Step(
        title="Sign them",
        why="An editor signs after the close, and never what they recorded or submitted.",
        done=not unsigned,
        state=f"Signed for {day_name(on)}: {signed} of {counted(len(markets), 'market')}.",
        roles=[Role.EDITOR],
        action=f"Sign off {due.region.name}",
        url=reverse("sign-off", args=[report.code, on, due.series.region]),
    )


def _write(report: Report, on: date) -> Step:
    written = Article.objects.filter(report=report.code, date=on, dropped=False).count()
    return Step(
        title="Write the commentary",
        why="An issue needs an article, approved by an editor who did not write it.",
        done=written > 0,
        state=f"The issue of {day_name(on)} has {counted(written, 'article')}.",
        roles=RECORDERS,
        action="Read it" if written else "Write commentary",
        url=reverse("publish" if written else "write-article", args=[report.code, on]),
    )


def _publish(report: Report, on: date, *, done: bool) -> Step:
    asked = Issue.objects.filter(report=report.code, date=on, publish_at__isnull=False)
    if done:
        state = "is out"
    elif asked.exists():
        state = "is on its way"
    else:
        state = "is the next issue"
    return Step(
        title="Publish",
        why="An editor approves the commentary, previews the issue and publishes it.",
        done=done,
        state=f"{report.name} of {day_name(on)} {state}.",
        roles=[Role.EDITOR],
        action="Preview and publish",
        url=reverse("publish", args=[report.code, on]),
    )
