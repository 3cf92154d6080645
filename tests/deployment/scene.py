"""What test_machines.py has a machine do through the services, in `closemark shell`."""

from accounts.services.people import add_user, organisation_named, set_password
from accounts.services.tokens import issue_token
from common.transactions import writing
from publishing.services.entitlements import entitle
from publishing.services.requests import cancel_publication
from tests.desk import Desk, utc
from tests.small_report import cut_down

LONG_AGO = utc("2010-01-04 00:00")
PASSWORD = "a long pass phrase for a test"
SUBSCRIBERS = ["amal@example.org", "bea@example.org", "chen@example.org"]


def person(name, role, **details):
    return add_user(actor=None, now=LONG_AGO, username=name, roles=[role], **details)


def schedule_an_issue():
    """Prints API tokens. Only a sweep can find the issue, whose time has by now come."""
    desk = Desk(person)
    set_password(now=LONG_AGO, user=desk.reporter, password=PASSWORD)
    readers = organisation_named(actor=None, now=LONG_AGO, name="Readers")
    entitle(actor=person("admin", "admin"), now=LONG_AGO, organisation=readers, report="lng-daily")
    for address in SUBSCRIBERS:
        user = person(address.partition("@")[0], "subscriber", email=address, organisation=readers)
        print(issue_token(actor=None, now=LONG_AGO, user=user, name="A test"))
    cut_down(desk)
    desk.make_ready()
    with writing():  # an editor's change of mind leaves two jobs, which fall due together
        issue = desk.request(when_due=True)
        cancel_publication(actor=desk.editor, now=desk.now, issue=issue, version=issue.version)
        assert desk.request(when_due=True).publish_at > desk.now
