from contextlib import ExitStack

import pytest
from django.test import Client
from django.utils import timezone

from accounts.services.lockouts import Visitor, guessing
from accounts.visitors import TooMany
from audit.models import Entry
from tests.accounts.helpers import (
    CODE,
    ME,
    PASSWORD,
    actions,
    browser_of,
    command,
    set_up_app,
    try_password,
    twice,
)

pytestmark = pytest.mark.usefixtures("clock", "db")


def fail(name, times=5, **more):
    return [try_password(name, "wrong", **more).status_code for _ in range(times)]


def test_five_wrong_passwords_lock_a_name_whether_or_not_anyone_has_it(amal, clock):
    for name in ("AMAL", "nobody"):
        assert fail(name) == [200, 200, 200, 200, 429]
        reply = try_password(name.lower(), REMOTE_ADDR="192.0.2.7")
        assert "this account is locked. Try again in 15 minutes" in reply.text
    clock.shift(14 * 60)
    assert "in 1 minute," in try_password("amal").text
    clock.shift(60)
    assert fail("amal", 4) == [200] * 4
    assert try_password("amal").status_code == 302
    assert fail("amal", 4) == [200] * 4


def test_a_stranger_cannot_fill_the_ledger(amal, clock):
    before = Entry.objects.count()
    for _ in range(2):
        fail("amal", 6), fail("nobody")
        clock.shift(15 * 60)
    assert (Entry.objects.count() - before, actions(amal)[-1]) == (1, "password-locked")
    command("verify")


def guess():
    return guessing("password", now=timezone.now(), name="amal", visitor=Visitor("192.0.2.7"))


def test_a_right_guess_gets_no_answer_if_wrong_ones_overtake_it():
    with pytest.raises(TooMany), guess():
        fail("amal")


def test_many_right_passwords_at_once_lock_nothing(amal):
    with ExitStack() as unfinished:
        for _ in range(6):
            unfinished.enter_context(guess())
        assert try_password("amal").status_code == 302


def test_a_stranger_cannot_lock_someone_out_of_their_own_browser(amal):
    own = browser_of(amal)
    own.post("/accounts/logout/")
    fail("amal")
    assert try_password("amal", client=own).status_code == 302
    assert try_password("amal").status_code == 429
    assert fail("amal", client=own)[-1] == try_password("amal", client=own).status_code == 429


def test_the_operator_or_a_reset_unlocks(amal, client):
    fail("amal")
    command("unlock", "amal")
    assert try_password("amal").status_code == 302
    fail("amal")
    client.post(command("reset_password", "amal").split()[-1], twice(PASSWORD))
    assert try_password("amal").status_code == 302
    assert actions(amal).count("password-locked") == 2
    assert "unlocked" in actions(amal)


def test_an_address_is_locked_as_the_desks_own_proxy_saw_it(amal, settings):
    def by(hops):
        return {"headers": {"X-Forwarded-For": hops}}

    settings.PROXIES = 1
    for number in range(30):
        fail(f"name{number}", 1, **by(f"192.0.2.{number}, 2001:db8::{number}"))
    assert "your address is locked" in try_password("amal", **by("2001:db8::99")).text
    assert try_password("amal", **by("2001:db8::1, 198.51.100.1")).status_code == 302
    settings.PROXIES = 0
    assert try_password("amal", **by("2001:db8::1")).status_code == 302
    settings.PROXIES = 1
    command("unlock", "--address", "2001:db8::1")
    assert try_password("amal", **by("2001:db8::1")).status_code == 302
    assert Entry.objects.filter(action="address.locked").count() == 1


def test_wrong_codes_lock_and_the_password_does_not_clear_them(amal, clock):
    _, codes = set_up_app(browser_of(amal))
    for _ in range(4):
        client = browser_of(amal)
        replies = [client.post(CODE, {"code": "wrong"}).status_code for _ in range(5)]
        assert replies == [200, 200, 200, 200, 429]
        assert browser_of(amal).post(CODE, {"code": codes[0]}).status_code == 429
        clock.shift(15 * 60)
    assert "in 23 hours" in browser_of(amal).post(CODE, {"code": codes[0]}).text
    assert "code-locked" in actions(amal)


def test_the_form_that_changes_a_password_is_no_way_to_guess_it(amal):
    client, new = browser_of(amal), twice("a second password")
    for current in [*["wrong"] * 5, PASSWORD]:
        reply = client.post(f"{ME}password/", new | {"current": current})
    assert "is locked" in reply.text
    assert try_password("amal", client=Client()).status_code == 302
