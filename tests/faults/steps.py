"""What tests do and ask inside the desk's own processes."""

import csv
import io
import sys
from dataclasses import replace as changed
from decimal import Decimal
from functools import partial

from django.core.management import call_command, get_commands, load_command_class
from django.db import connection
from django.test import Client
from django.utils import timezone
from django.utils.module_loading import autodiscover_modules
from msgspec.structs import replace

from accounts.models import User
from accounts.services.people import add_user, organisation_named, set_password
from accounts.services.tokens import issue_token
from assessments.models import Assessment
from audit.models import Entry
from catalogue.selectors import catalogue_on
from catalogue.services import add_version
from closemark import cli
from jobs.models import Job
from market_data.details import details_of
from market_data.models import Observation, Price
from market_data.services import observations
from publishing.draft import Draft
from publishing.models import Edition, Issue, IssueFile
from publishing.services.editions import render_files
from publishing.services.entitlements import entitle
from publishing.services.publication import contents_of
from publishing.services.requests import request_publication
from reminders.services import remind
from tests.desk import JAPAN, MONDAY, Desk, utc
from tests.faults.changes import wait_for

REPORT = "lng-daily"
PASSWORD = "a long enough password"
LONG_AGO = utc("2010-01-04 00:00")


def command(*arguments):
    sys.argv = ["closemark", *map(str, arguments)]
    cli.main()


def prepare():
    """A daily of one market, signed at 9.550 on one deal, and ready to go to one subscriber."""
    call_command("init", stdout=io.StringIO())
    desk = Desk(_person)
    reports = catalogue_on(MONDAY).reports
    bare = {
        code: replace(each, shows=(), headlines=(), tables=()) for code, each in reports.items()
    }
    bare[REPORT] = replace(bare[REPORT], series=(JAPAN,), headlines=(JAPAN,))
    add_version(
        actor=None, now=desk.now, changes={"reports": bare}, effective_date=None, reason="A test"
    )
    desk.record("deal", "9.55")
    desk.make_ready()
    admin = _person("admin", "admin")
    buyer = organisation_named(actor=admin, now=desk.now, name="Buyer")
    entitle(actor=admin, now=desk.now, organisation=buyer, report=REPORT)
    _person("subscriber", "subscriber", organisation=buyer, email="subscriber@example.org")
    _person("compliance", "compliance", email="compliance@example.org")
    _warm_up(desk.editor)
    return {"seal": seal(), "keys": {user.username: _keys(user) for user in User.objects.all()}}


def _warm_up(editor):
    """Loads the code, templates and catalogue that each forked process would load for itself."""
    catalogue_on(timezone.now().date())
    autodiscover_modules("tasks")
    for name in ("serve", "worker", "token", "import_prices"):
        load_command_class(get_commands()[name], name)
    for name in ("verify", "replay"):
        call_command(name, stdout=io.StringIO())
    client = Client(headers={"Host": "localhost"})
    client.force_login(editor)
    assert client.get(f"/board/{REPORT}/{MONDAY}/publish/").status_code == 200
    render_files(contents_of(draft()), data_only=True)  # a PDF would start threads


def _person(username, *roles, **details):
    return add_user(actor=None, now=LONG_AGO, username=username, roles=roles, **details)


def add_newcomer():
    set_password(now=timezone.now(), user=_person("newcomer", "reporter"), password=PASSWORD)


def _keys(user):
    client = Client()
    client.force_login(user)
    token = issue_token(actor=None, now=timezone.now(), user=user, name="A test")
    return {"session": client.session.session_key, "token": token}


def user(name):
    return User.objects.get(username=name)


def draft():
    return Draft(REPORT, MONDAY, timezone.now())


def seal():
    return draft().seal


def market():
    """Its state, and what a sign-off page drawn now would carry."""
    [japan] = draft().markets
    return str(japan.state), f"{JAPAN}={japan.seen_by_editor}"


def request_issue():
    now = timezone.now()
    request_publication(actor=user("editor"), now=now, report=REPORT, on=MONDAY, seen=seal())


def amend(**fields):
    deal = Observation.objects.earliest("pk")
    observations.amend(
        actor=user("reporter"),
        now=utc(f"{MONDAY} 09:30"),
        observation=deal,
        version=deal.version,
        details=changed(details_of(deal), **fields),
        reason="Misheard",
    )


def remind_compliance():
    remind([user("compliance")], now=timezone.now(), key="test", text="Look at this", path="/")


def sql(*statements):
    with connection.cursor() as cursor:
        for statement in statements:
            cursor.execute(statement)
        return cursor.fetchall() if cursor.description else None


def wait_for_row(query):
    return wait_for(partial(sql, query), query)


def finish_jobs():
    """Waits for the workers."""
    wait_for(lambda: not Job.objects.filter(done_at=None).exists(), "every job")


def actions(*names):
    found = Entry.objects.filter(action__in=names).order_by("sequence")
    return list(found.values_list("action", flat=True))


def failures(handler):
    return Job.objects.get(handler=handler).failures


def count_prices(series):
    return Price.objects.filter(series=series).count()


def recorded():
    return [str(each.price) for each in Observation.objects.order_by("pk")]


def issue_state():
    """Whole, absent, or else the parts that are there."""
    files = {each.format: bytes(each.content) for each in IssueFile.objects.all()}
    listed = csv.reader(io.StringIO(files.get("csv", b"").decode()))
    prices = Price.objects.filter(series=JAPAN, date=MONDAY, period="2017-02-H2")
    parts = {
        "edition": Edition.objects.count(),
        "issue": Issue.objects.exclude(published_at=None).count(),
        "entry": len(actions("issue.published")),
        "assessment": Assessment.objects.filter(published=True).count(),
        "files": len(files),
        "price": [each.value for each in prices],
    }
    once = dict.fromkeys(("edition", "issue", "entry", "assessment"), 1)
    is_whole = (
        parts == parts | once | {"price": [Decimal("9.550")]}
        and files.keys() >= {"pdf", "csv", "xlsx", "json", "manifest"}
        and files["pdf"].rstrip().endswith(b"%%EOF")
        and any("9.550" in row for row in listed)
    )
    return "whole" if is_whole else parts if any(parts.values()) else "absent"


def audit():
    """Either command raises if it finds a fault."""
    for name in ("verify", "replay"):
        call_command(name)
    return issue_state()
