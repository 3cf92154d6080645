import re
from smtplib import SMTPException

import pytest
from django.test import Client
from django.utils import timezone

from accounts.models import Link, User
from audit.models import Entry
from jobs import outbox
from jobs.models import Job
from tests.accounts.helpers import (
    LOGIN,
    ME,
    PASSWORD,
    actions,
    browser_of,
    command,
    edit,
    is_in,
    twice,
)
from tests.mail_server import mail_server, text_of

FORGOT = "/accounts/forgot-password/"


@pytest.fixture
def post(db, settings, mailoutbox):
    """Runs the outbox, and gives the links that it sent, by address."""
    settings.SENDS_EMAIL = True

    def collect():
        mailoutbox.clear()
        outbox.drain(timezone.now())
        return {each.to[0]: re.search(r"http\S+", each.body)[0] for each in mailoutbox}

    return collect


def forget(name):
    return Client().post(FORGOT, {"name": name}, HTTP_HOST="localhost", follow=True)


def test_an_invitation_waits_for_the_mail_server_and_only_its_recipient_sees_it(
    admin, signed_in, settings, client
):
    server = mail_server(settings)
    details = {"username": "noor", "roles": ["editor"], "email": "noor@example.org"}
    page = signed_in(admin).post("/people/add/", details, follow=True).text
    assert "on its way to noor@example.org" in page
    with pytest.raises((OSError, SMTPException)):
        outbox.drain(timezone.now())
    with server.up():
        outbox.drain(timezone.now())
        Job.objects.update(done_at=None)
        outbox.drain(timezone.now())
    [message] = server.to("noor@example.org")
    link = re.search(r"http\S+", text_of(message))[0]
    stored = [list(model.objects.values()) for model in (Job, Link, Entry)]
    assert link.split("-")[-1].strip("/") not in f"{page} {stored}"
    assert client.post(link, twice(PASSWORD)).url == LOGIN
    assert User.objects.get(username="noor").email_is_confirmed
    command("verify")


def test_a_reset_works_once_for_an_hour_and_ends_sessions(amal, post, client, clock):
    session = browser_of(amal)
    forget("AMAL@example.org")
    late = post()[amal.email]
    assert late.startswith("http://127.0.0.1:8000/accounts/set-password/")
    clock.shift(3600)
    assert client.get(late).status_code == 404
    forget("amal")
    link = post()[amal.email]
    assert client.get(f"{link[:-65]}{'0' * 64}/").status_code == 404
    assert client.post(link, twice("a second password")).url == LOGIN
    assert client.post(link, twice("a third password")).status_code == 404
    assert (is_in(session), is_in(client)) == (False, False)
    assert is_in(browser_of(amal, "a second password"))


def test_asking_says_nothing_of_who_exists_and_is_rationed(amal, person, post, clock):
    person("invited", "editor", email="invited@example.org")
    replies = [forget(name) for name in ("amal", "amal", "nobody", "invited")]
    assert len({re.sub(r'value="\w{64}"', "", each.text) for each in replies}) == 1
    assert list(post()) == [amal.email]
    assert Link.objects.count() == 1
    clock.shift(11 * 60)
    assert [forget("amal").status_code for _ in range(7)][-1] == 429
    assert list(post()) == [amal.email]
    assert actions(amal).count("reset-asked") == 1


def test_an_admin_who_changes_an_address_gets_no_reset(amal, admin, signed_in, post):
    forget("amal")
    earlier = post()[amal.email]
    admins, hers = signed_in(admin), browser_of(amal)
    edit(admins, amal, email="other@example.org")
    forget("amal"), forget("other@example.org")
    assert post() == {}
    assert Client().get(earlier).status_code == 404

    hers.post(f"{ME}email/")
    link = post()["other@example.org"]
    assert (admins.post(link).status_code, Client().post(link).status_code) == (404, 302)
    assert Client().get(link.replace("confirm-email", "set-password")).status_code == 404
    assert "Is other@example.org yours?" in hers.get(link).text
    forget("amal")
    assert post() == {}
    hers.post(link)
    forget("amal")
    assert list(post()) == ["other@example.org"]


def test_a_new_invitation_ends_the_one_before(admin, editor, signed_in, client):
    def invite():
        page = signed_in(admin).post(f"/people/{editor.pk}/invite/").text
        return re.search(r'value="(http.*?)"', page)[1]

    assert [client.get(link).status_code for link in (invite(), invite())] == [404, 200]


def test_without_email_the_page_names_the_operator(db, client):
    assert "Ask its operator" in client.get(FORGOT, follow=True).text
