from contextlib import ExitStack
from datetime import timedelta
from types import SimpleNamespace

import pytest
from django.test import override_settings
from django.utils import timezone

from accounts.models import User
from accounts.services.people import add_user, organisation_named
from accounts.services.second_factor import turn_on
from catalogue.services import set_up_desk
from closemark.schema import create_or_upgrade
from jobs import outbox
from jobs.models import Job
from publishing.feeds import identity
from publishing.services.entitlements import entitle
from sources.reading.files import File
from sources.services.log import log_communication
from tests.accounts.helpers import code_for
from tests.api import headers_for
from tests.backup.places import Place, contents
from tests.commands import run, run_json
from tests.desk import Desk, utc
from tests.mail_server import mail_server
from tests.small_report import cut_down

LONG_AGO = utc("2010-01-04")
ODD = "a\tb\r\nc \\N \\. \\ \"'%s \x01\x02\x1f\x7f \u2028\ufeff\uffff e\u0301 é 東 😀 "
PASSWORD = "a long enough password"


@pytest.fixture(scope="session")
def original(tmp_path_factory, django_test_environment, django_db_blocker):
    """A desk with an issue out and mailed, and a second whose publication waits in the outbox."""
    folder = tmp_path_factory.mktemp("original")
    with ExitStack() as clean_up:
        place = Place(folder, clean_up)
        mail = SimpleNamespace()
        made = SimpleNamespace(place=place, file=folder / "desk.zip", server=mail_server(mail))
        made.mail, made.password = vars(mail), PASSWORD
        with django_db_blocker.unblock(), place.entered():
            with override_settings(**made.mail), made.server.up():
                _use(made)
            made.contents, made.keys = contents(), place.keys()
            made.summary = run_json("backup", made.file)
        yield made


def _use(made):
    def person(username, *roles, **details):
        return add_user(actor=None, now=LONG_AGO, username=username, roles=roles, **details)

    create_or_upgrade()
    set_up_desk(now=LONG_AGO, is_demo=True)
    run("init")
    desk = made.desk = Desk(person)
    identity.host_key()
    identity.tls("localhost", desk.now)
    by = {"actor": person("admin", "admin"), "now": desk.now}
    firm = organisation_named(name="Firm", **by)
    entitle(organisation=firm, report="lng-daily", **by)
    reader = person("amal", "subscriber", organisation=firm, email="amal@example.org")
    made.headers = headers_for(reader)
    reader.set_password(PASSWORD)
    User.objects.filter(pk=reader.pk).update(password=reader.password)
    made.secret = "JBSWY3DPEHPK3PXP" * 2
    turn_on(actor=reader, now=timezone.now(), secret=made.secret, code=code_for(made.secret))
    log_communication(
        actor=desk.reporter,
        now=desk.now,
        channel="call",
        company=desk.companies["Alpha"],
        text="As attached",
        attachments=[File("every.bin", bytes(range(256)) * 5000)],
    )
    _add_awkward_rows(desk.now)
    cut_down(desk)
    desk.publish()
    outbox.drain(desk.now)
    desk.go_to(desk.date + timedelta(1))
    desk.record("deal", "9.60")
    desk.make_ready()
    made.waiting = desk.request()


def _add_awkward_rows(now):
    values = [{ODD: [ODD, None, True, 2**70, 0.1, "9.550", {}]}, [], "", "null", 0]
    for microsecond, value in zip((0, 1, 120_000, 999_999, 10), values, strict=True):
        at = now.replace(microsecond=microsecond)
        Job.objects.create(handler="", arguments=value, due_at=at, done_at=at, error=ODD)
    for text in ("", "\\N", "\\."):
        Job.objects.create(handler=text, arguments={}, due_at=utc("0001-01-01"), done_at=now)


@pytest.fixture
def new_place(tmp_path, django_test_environment, django_db_blocker):
    with django_db_blocker.unblock(), ExitStack() as clean_up:
        yield lambda *vendor: Place(tmp_path, clean_up, *vendor)


@pytest.fixture
def in_original(original, django_db_blocker):
    with django_db_blocker.unblock(), original.place.entered():
        yield original
