from urllib.parse import urlsplit

import pytest
import requests
from django.core.exceptions import ImproperlyConfigured
from django.test import Client

from accounts.models import User
from closemark.oidc import provider_settings
from tests.accounts.helpers import (
    CODE,
    FACTOR,
    LOGIN,
    ME,
    PASSWORD,
    actions,
    browser_of,
    code_for,
    command,
    edit,
    is_in,
    set_up_app,
    twice,
)
from tests.accounts.provider import new_key, running_provider

START, LINK, UNLINK = "/accounts/oidc/login/", f"{ME}oidc/link/", f"{ME}oidc/unlink/"


@pytest.fixture(scope="module")
def server():
    with running_provider() as server:
        yield server


@pytest.fixture
def provider(server, settings):
    server.reset()
    settings.OIDC = server.settings
    return server


@pytest.fixture
def linked(provider, amal):
    assert through(browser_of(amal), LINK).url == ME
    return amal


def way_back(client, start=START, **data):
    url = client.post(start, data, HTTP_HOST="localhost")["Refresh"].removeprefix("0; url=")
    back = requests.get(url, allow_redirects=False, timeout=60).headers["Location"]
    assert back.startswith("http://127.0.0.1:8000/accounts/oidc/callback/?")
    return urlsplit(back)._replace(scheme="", netloc="").geturl()


def through(client, start=START, **data):
    return client.get(way_back(client, start, **data))


def test_a_linked_identity_signs_in_until_it_is_unlinked(linked, client):
    assert through(client, next="/flags/").url == "/flags/"
    assert is_in(client)
    here = browser_of(linked)
    here.post(UNLINK)
    assert (is_in(here), is_in(client)) == (True, False)
    assert through(client).url == LOGIN
    assert {"identity-linked", "identity-unlinked"} <= set(actions(linked))
    command("verify")


def test_an_email_claim_opens_nothing_and_makes_no_account(provider, amal, client):
    provider.claims |= {"email": amal.email, "email_verified": True, "preferred_username": "amal"}
    before = actions(amal)
    assert through(client).url == LOGIN
    assert "No active account here is linked" in client.get(LOGIN).text
    assert (is_in(client), User.objects.count(), actions(amal)) == (False, 1, before)


def test_the_same_subject_at_another_issuer_is_someone_else(linked, settings, client):
    with running_provider() as other:
        settings.OIDC = other.settings
        assert through(client).url == LOGIN


def test_a_token_that_is_not_for_this_sign_in_is_refused(linked, provider, client):
    def is_refused():
        return "Signing in with Example ID failed" in client.get(through(client).url).text

    for claims in (
        {"iss": "http://127.0.0.1/other"},
        {"aud": "other"},
        {"azp": "other"},
        {"exp": 1},
        {"nonce": "other"},
        {"sub": None},
    ):
        provider.reset()
        provider.claims |= claims
        assert is_refused(), claims
    provider.reset()
    for provider.signing in ((new_key(), "ES256"), (None, "none"), ("x" * 32, "HS256")):
        assert is_refused()
    assert not is_in(client)


def test_the_way_back_works_once_and_only_in_the_browser_that_left(linked, client):
    back = way_back(client)
    assert Client().get(back).url == LOGIN
    assert client.get(back).url == "/"
    client.post("/accounts/logout/")
    assert client.get(back).url == LOGIN


def test_it_skips_neither_the_second_factor_nor_deactivation(linked, admin, signed_in, settings):
    settings.REQUIRE_SECOND_FACTOR = True
    first, second = Client(), Client()
    through(first)
    assert first.get(ME).url == FACTOR
    secret, _ = set_up_app(first)
    assert (through(second).url, is_in(second)) == (CODE, False)
    second.post(CODE, {"code": code_for(secret, 1)})
    assert is_in(second)
    settings.REQUIRE_SECOND_FACTOR = False
    edit(signed_in(admin), linked, is_active=False)
    assert through(Client()).url == LOGIN


def test_an_invitation_can_link_in_place_of_a_password(provider, admin, signed_in, client):
    link = command("add_user", "noor", "--role", "editor").split()[-1]
    assert through(client, f"{link}oidc/").url == "/"
    noor = User.objects.get(username="noor")
    assert Client().get(link).status_code == 404
    assert signed_in(admin).post(f"/people/{noor.pk}/invite/").status_code == 403
    assert "your only way in" in client.post(UNLINK, follow=True).text


def test_an_identity_belongs_to_one_person_and_a_reset_unlinks_it(linked, client):
    link = command("add_user", "noor", "--role", "editor").split()[-1]
    assert through(client, f"{link}oidc/").url == LOGIN
    assert "linked to another account" in client.get(LOGIN).text
    reset = command("reset_password", "amal").split()[-1]
    assert through(client, f"{reset}oidc/").url == LOGIN
    client.post(reset, twice(PASSWORD))
    assert through(client).url == LOGIN


def test_linking_needs_a_recent_sign_in(provider, amal, clock):
    client = browser_of(amal)
    clock.shift(16 * 60)
    assert "first sign in again" in client.post(LINK).text


def test_a_provider_that_fails_or_is_not_set_is_explained(db, provider, settings, client):
    settings.OIDC |= {"issuer": f"{provider.issuer}/missing"}
    assert "Signing in with Example ID failed" in client.post(START).text
    settings.OIDC = None
    assert client.post(START).status_code == 404
    assert START not in client.get(LOGIN).text


def test_the_settings_must_be_whole_and_use_tls(monkeypatch):
    monkeypatch.setenv("CLOSEMARK_OIDC_ISSUER", "http://id.example.org")
    monkeypatch.setenv("CLOSEMARK_OIDC_CLIENT_ID", "desk")
    with pytest.raises(ImproperlyConfigured, match="CLIENT_SECRET is needed"):
        provider_settings()
    monkeypatch.setenv("CLOSEMARK_OIDC_CLIENT_SECRET", "secret")
    with pytest.raises(ImproperlyConfigured, match="must start with https"):
        provider_settings()
    monkeypatch.setenv("CLOSEMARK_OIDC_ISSUER", "https://id.example.org/")
    assert provider_settings()["issuer"] == "https://id.example.org/"
