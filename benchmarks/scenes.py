"""Brings an aged desk's next date to the stage that a benchmark starts from."""

import time
from datetime import datetime
from itertools import cycle, islice

import time_machine
from django.conf import settings
from django.test import Client

from accounts.models import Role, User
from accounts.services.people import add_user
from assessments.models import Signature
from assessments.selectors import market_at
from audit.models import Entry
from benchmarks.aged import Quote, Scene
from benchmarks.days import BusyDay, begin_a_day, last_published
from closemark.celery import app
from closemark.demo.talk import BUSY, Talk
from common.transactions import writing
from jobs import outbox
from market_data.models import Observation, Price
from sources.models import Company


def open_markets() -> Scene:
    day = begin_a_day()
    return _scene(day, day.morning)


def submitted() -> Scene:
    """The date that `open_markets` began, after its closes."""
    day = BusyDay()
    day.submit()
    return _scene(day, day.evening)


def signed() -> Scene:
    day = BusyDay()
    if not day.is_begun:
        day.hear()
    day.sign()
    return _scene(day, day.evening)


@writing()
def crowd(reporters: int, subscribers: int, now: datetime) -> tuple[list[str], list[str]]:
    """A session for each of that many people."""
    return _people(Role.REPORTER, reporters, now), _people(Role.SUBSCRIBER, subscribers, now)


def quotes(number: int, now: datetime) -> list[Quote]:
    """For the busy markets, near their prices."""
    talks = []
    for code in BUSY:
        market = market_at(code, now, now, now)
        talks.append(Talk(market.series, market.date, market.window.opens_after, now))
    rows = ((talk.series.name, row) for talk in cycle(talks) for row in talk.in_brief())
    ids = dict(Company.objects.values_list("name", "pk"))
    return [
        Quote(row.series, name, row.period, row.kind, str(row.price), row.source, ids[row.source])
        for name, row in islice(rows, number)
    ]


def recorded_after(pk: int | None) -> tuple[int, list[tuple[str, ...]]]:
    """The last observation's id, and those since `pk` that are both stored and in the ledger."""
    last = Observation.objects.latest("pk").pk
    rows = Observation.objects.filter(pk__gt=pk or last).in_bulk()
    entries = Entry.objects.filter(record_type="market_data.observation", record_id__in=list(rows))
    entered = (rows[int(each)] for each in entries.values_list("record_id", flat=True))
    return last, sorted((each.series, each.period, each.kind, str(each.price)) for each in entered)


def time_tasks(now: datetime) -> dict[str, float]:
    """The second run of each scheduled task, since the first has things to catch up on."""
    app.loader.import_default_modules()
    timings = {}
    with time_machine.travel(now.timestamp()):
        for name in [*settings.CELERY_BEAT_SCHEDULE] * 2:
            started = time.perf_counter()
            app.tasks[name]()
            timings[f"`{name}`"] = time.perf_counter() - started
    return timings


def _people(role: Role, number: int, now: datetime) -> list[str]:
    organisation = User.objects.get(username=role).organisation
    names = [f"crowd-{role}-{each}" for each in range(number)]
    known = set(User.objects.filter(username__in=names).values_list("username", flat=True))
    for name in sorted(set(names) - known):
        add_user(actor=None, now=now, username=name, roles=[role], organisation=organisation)
    return [_session(user, now) for user in User.objects.filter(username__in=names)]


def _scene(day: BusyDay, clock: datetime) -> Scene:
    outbox.drain(clock)  # what an earlier benchmark's server left undone
    sessions = {name: _session(user, clock) for name, user in day.cast.users.items()}
    return Scene(day.on, last_published(), clock, sessions)


def _session(user: User, now: datetime) -> str:
    with time_machine.travel(now.timestamp()):
        client = Client()
        client.force_login(user)
    return client.cookies["sessionid"].value


def size() -> str:
    counted = {"values": Price, "observations": Observation, "signatures": Signature}
    counted["ledger entries"] = Entry
    return ", ".join(f"{model.objects.count():,} {name}" for name, model in counted.items())
