import pytest
from allauth.socialaccount.models import SocialAccount
from django.core.management import CommandError
from django.test import Client
from django.utils import timezone

from accounts.services import links
from accounts.services.people import set_password
from accounts.services.tokens import issue_token, live_token
from publishing.feeds.logins import add_login, password_opens
from tests.accounts.helpers import (
    LOGIN,
    ME,
    PASSWORD,
    browser_of,
    command,
    edit,
    is_in,
    try_password,
    twice,
)

NEW = "a second password"


@pytest.fixture
def scripts_work(amal):
    """Whether her token and her feed login do."""
    act = {"actor": amal, "now": timezone.now(), "user": amal}
    token = issue_token(name="Nightly", **act)
    login, password = add_login(label="Nightly", **act)
    return lambda: (bool(live_token(token)), bool(password_opens(login.username, password)))


@pytest.mark.parametrize("revoke", [False, True])
@pytest.mark.parametrize("way", ["change", "reset"])
def test_scripts_outlive_a_new_password_unless_she_revokes_them(amal, scripts_work, way, revoke):
    if way == "change":
        client, url = browser_of(amal), f"{ME}password/"
    else:
        client, url = Client(), command("reset_password", "amal").split()[-1]
    assert "carry on unless you tick this" in client.get(url).text
    sent = twice(NEW) | {"current": PASSWORD, "revoke": revoke}
    assert client.post(url, sent | twice("short")).status_code == 200
    assert scripts_work() == (True, True)
    assert client.post(url, sent).status_code == 302
    assert scripts_work() == (not revoke, not revoke)


def test_the_operator_shuts_a_thief_out_before_the_link_is_used(
    amal, scripts_work, admin, signed_in, client
):
    thief = browser_of(amal)
    SocialAccount.objects.create(user=amal, provider="https://id.example.org", uid="thief")
    link = command("reset_password", "amal", "--stolen").split()[-1]
    assert not is_in(thief)
    assert "do not match" in try_password("amal").text
    assert scripts_work() == (False, False)
    assert not SocialAccount.objects.exists()
    assert signed_in(admin).post(f"/people/{amal.pk}/invite/").status_code == 403
    assert client.post(link, twice(NEW)).url == LOGIN
    assert is_in(browser_of(amal, NEW))
    command("verify")


def test_a_thief_keeps_no_way_back_through_an_address_of_their_own(admin, settings):
    settings.SENDS_EMAIL, now = True, timezone.now()
    set_password(now=now, user=admin, password=PASSWORD)
    thief = browser_of(admin)
    edit(thief, admin, email="thief@example.org")
    links.ask_confirmation(actor=admin, now=now)
    assert thief.post(links.url_of(admin.links.get())).status_code == 302
    command("reset_password", admin.username, "--stolen")
    links.answer_reset(now=now, users=[admin.pk])
    assert not admin.links.filter(email="thief@example.org").exists()


def test_nobody_steals_a_password_that_was_never_set(editor):
    with pytest.raises(CommandError, match="has no password"):
        command("reset_password", "editor", "--stolen")
