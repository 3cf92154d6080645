import json
import re
from datetime import timedelta

import pytest
import time_machine
from django.core.management import CommandError
from django.test import Client
from django.utils import timezone

from accounts.models import User
from accounts.services.people import set_password
from accounts.services.tokens import live_token
from audit.models import Entry
from tests.accounts.helpers import LOGIN, PASSWORD, browser_of, command, is_in, twice

pytestmark = pytest.mark.django_db


def signs_in(name, password):
    reply = Client().post("/accounts/login/", {"username": name, "password": password})
    return reply.status_code == 302


def test_a_new_person_sets_a_password_once_and_signs_in(client):
    link = command("add_user", "amal", "--role", "reporter").split()[-1]
    assert link.startswith("http://127.0.0.1:8000/accounts/set-password/")
    assert "too short" in client.post(link, twice("short")).text
    assert "differ" in client.post(link, {"password": PASSWORD, "again": "other"}).text
    assert client.post(link, twice(PASSWORD)).url == "/accounts/login/"
    assert client.post(link, twice("a second password")).status_code == 404
    assert not signs_in("amal", "a second password")
    assert signs_in("AMAL", PASSWORD)
    entries = Entry.objects.filter(record_type="accounts.user").order_by("sequence")
    actions = ["user.added", "user.invited", "user.password-set", "user.signed-in"]
    assert [entry.action for entry in entries] == actions
    assert User.objects.get().password not in "".join(entry.body for entry in entries)


def test_a_link_lasts_three_days(client, reporter):
    link = command("reset_password", "reporter").split()[-1]
    for hours, status in [(71, 200), (73, 404)]:
        with time_machine.travel(timezone.now() + timedelta(hours=hours)):
            assert client.get(link).status_code == status


@pytest.mark.parametrize("token", ["x", f"1-{'0' * 64}", f"{'9' * 30}-{'0' * 64}", "é"])
def test_a_damaged_link_is_explained(client, reporter, token):
    reply = client.get(f"/accounts/set-password/{token}/")
    assert (reply.status_code, "Ask for a new one" in reply.text) == (404, True)


def test_changing_a_password_needs_the_old_one_and_ends_other_sessions(reporter, signed_in):
    reporter = set_password(now=timezone.now(), user=reporter, password=PASSWORD)
    here, elsewhere = signed_in(reporter), signed_in(reporter)
    new = twice("a second password")
    assert "not your current" in here.post("/accounts/me/password/", new | {"current": "x"}).text
    here.post("/accounts/me/password/", new | {"current": PASSWORD})
    assert signs_in("reporter", "a second password")
    assert here.get("/accounts/me/").status_code == 200
    assert elsewhere.get("/accounts/me/").status_code == 302
    here.post("/accounts/logout/")
    assert here.get("/accounts/me/").status_code == 302


def test_a_token_is_shown_once_and_only_its_holder_revokes_it(reporter, admin, signed_in):
    client = signed_in(reporter)
    secret = re.search(r'"(cm_.*?)"', client.post("/accounts/me/", {"name": "Excel"}).text)[1]
    assert secret not in client.get("/accounts/me/").text
    assert not Entry.objects.filter(body__contains=secret).exists()
    revoke = f"/accounts/me/tokens/{reporter.tokens.get().pk}/revoke/"
    assert signed_in(admin).post(revoke).status_code == 404
    assert live_token(secret).user == reporter
    client.post(revoke)
    assert live_token(secret) is None


def test_the_token_command_prints_only_the_token(reporter):
    assert live_token(command("token", "reporter").removesuffix("\n")).user == reporter
    with pytest.raises(CommandError, match="no user “nobody”"):
        command("token", "nobody")


def test_roles_can_be_repeated_or_listed():
    options = ["--role=admin, editor", "--role=reporter", "--organisation=Acme", "--json"]
    assert json.loads(command("add_user", "a", *options))["roles"] == [
        "reporter",
        "editor",
        "admin",
    ]
    assert User.objects.get().organisation.name == "Acme"


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["a", "--role=boss"], "one or more of these roles"),
        (["a", "--role=editor,compliance"], "cannot be both"),
        (["a b", "--role=editor"], "no spaces"),
        (["REPORTER", "--role=editor"], "already a user"),
        (["a", "--role=editor", "--email=x"], "valid email"),
    ],
)
def test_a_refused_user_stores_nothing(reporter, arguments, words):
    count = Entry.objects.count()
    with pytest.raises(CommandError, match=words):
        command("add_user", *arguments, "--organisation=Acme")
    assert Entry.objects.count() == count


def test_a_script_may_call_the_name_login_and_is_never_sent_off_the_site(amal):
    for asked, sent_to in [("/flags/", "/flags/"), ("//other.example/", "/"), ("people", "/")]:
        fields = {"login": "amal", "password": PASSWORD, "next": asked}
        assert Client().post(LOGIN, fields).url == sent_to


def test_a_session_lasts_twelve_hours_however_busy(amal, clock):
    client = browser_of(amal)
    clock.shift(timedelta(hours=11, minutes=59))
    client.post("/accounts/me/email/")  # it leaves a message, which saves the session
    assert is_in(client)
    clock.shift(timedelta(minutes=2))
    assert not is_in(client)
