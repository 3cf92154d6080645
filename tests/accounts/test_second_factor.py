import pytest
from allauth.mfa.models import Authenticator
from django.contrib.sessions.models import Session
from django.core.cache import cache
from django.core.management import CommandError
from django.test import Client

from accounts.models import Token
from audit.models import Entry
from publishing.models import FeedLogin
from tests.accounts.helpers import (
    CODE,
    FACTOR,
    LOGIN,
    ME,
    actions,
    browser_of,
    code_for,
    command,
    is_in,
    recovery_codes,
    set_up_app,
    twice,
)
from tests.whole_desk import routes

pytestmark = pytest.mark.usefixtures("clock")


def opens(user, code):
    client = browser_of(user)
    client.post(CODE, {"code": code})
    return is_in(client)


def test_a_password_is_not_enough_and_each_code_works_once(amal, clock):
    here, elsewhere = browser_of(amal), browser_of(amal)
    assert "code is wrong" in here.post(FACTOR, {"code": "abcdef"}).text
    secret, codes = set_up_app(here)
    assert (is_in(here), is_in(elsewhere), is_in(browser_of(amal))) == (True, False, False)
    assert not opens(amal, code_for(secret))
    clock.shift(300)
    assert not opens(amal, code_for(secret, -2))
    assert not opens(amal, code_for(secret, 2))
    assert opens(amal, code_for(secret, -1))
    cache.clear()
    assert not opens(amal, code_for(secret, -1))
    assert len(set(codes)) == 10
    assert opens(amal, codes[0].upper().replace("-", " "))
    assert not opens(amal, codes[0])
    fresh = recovery_codes(here.post(f"{ME}recovery-codes/"))
    assert (opens(amal, codes[1]), opens(amal, fresh[1])) == (False, True)
    recorded = {"second-factor-added", "recovery-code-used", "recovery-codes-renewed"}
    assert recorded <= set(actions(amal))
    command("verify")


def test_no_secret_is_stored_in_clear(amal):
    client = browser_of(amal)
    client.get(FACTOR)
    offered = str(Session.objects.get().get_decoded())
    secret, codes = set_up_app(client)
    stored = f"{offered} {list(Authenticator.objects.values())} {list(Entry.objects.values())}"
    assert [each for each in (secret, codes[0], codes[0].replace("-", "")) if each in stored] == []


def test_a_half_finished_sign_in_ends_with_time_or_a_reset(amal, clock):
    _, codes = set_up_app(browser_of(amal))
    slow = browser_of(amal)
    clock.shift(11 * 60)
    assert slow.post(CODE, {"code": codes[0]}).url == LOGIN
    overtaken, resetting = browser_of(amal), Client()
    resetting.post(command("reset_password", "amal").split()[-1], twice("a second password"))
    assert overtaken.post(CODE, {"code": codes[0]}).url == LOGIN
    assert not is_in(resetting)
    assert not is_in(browser_of(amal, "a second password"))


def test_where_it_is_required_no_route_goes_round_it(amal, admin, person, signed_in, settings):
    client = browser_of(amal)
    settings.REQUIRE_SECOND_FACTOR = True
    still_open = {
        name
        for name in routes.ROLES
        if name != "logout" and client.post(routes.address(name)).get("Location") != FACTOR
    }
    ways_in = {"login", "set-password", "provider-sign-in", "provider-callback"}
    assert still_open == {"second-factor", *ways_in}
    by_htmx = client.get("/flags/", headers={"HX-Request": "true"})
    assert (by_htmx.status_code, by_htmx["HX-Redirect"], by_htmx.content) == (403, FACTOR, b"")
    client.post(ME, {"name": "A script"})
    client.post("/feeds/", {"label": "A script"})
    assert (Token.objects.count(), FeedLogin.objects.count()) == (0, 0)
    assert signed_in(admin).get(ME).url == FACTOR
    assert is_in(signed_in(person("reader", "subscriber")))
    set_up_app(client)
    assert is_in(client)
    client.post(f"{FACTOR}remove/")
    assert client.get(ME).url == FACTOR


def test_a_browser_left_open_cannot_change_it(amal, clock):
    client = browser_of(amal)
    set_up_app(client)
    clock.shift(16 * 60)
    for url in (f"{FACTOR}remove/", f"{ME}recovery-codes/"):
        assert "first sign in again" in client.post(url, follow=True).text
    assert actions(amal)[-1] == "second-factor-added"


def test_the_operator_removes_a_lost_one(amal):
    lost = browser_of(amal)
    set_up_app(lost)
    command("remove_second_factor", "amal", "--reason", "Lost her phone; asked in person")
    entry = Entry.objects.get(action="user.second-factor-removed")
    assert (entry.actor, entry.content["reason"]) == ("(system)", "Lost her phone; asked in person")
    assert (is_in(lost), is_in(browser_of(amal))) == (False, True)
    with pytest.raises(CommandError, match="has no second factor"):
        command("remove_second_factor", "amal", "--reason", "Again")


def test_a_new_secret_key_loses_nobody_unawares(amal, settings):
    secret, codes = set_up_app(browser_of(amal))
    old, settings.SECRET_KEY = settings.SECRET_KEY, "another key"
    with pytest.raises(CommandError, match="apps of amal would stop working"):
        command("adopt_secret_key")
    assert "key has changed" in browser_of(amal).post(CODE, {"code": code_for(secret, 1)}).text
    assert opens(amal, codes[0])
    settings.OLD_SECRET_KEY = old
    command("adopt_secret_key")
    settings.OLD_SECRET_KEY = ""
    assert opens(amal, code_for(secret, 1))
