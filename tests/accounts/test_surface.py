"""What a visitor can reach, and the policy on every answer."""

import pytest
from django.apps import apps
from django.test import Client
from django.urls import get_resolver

from tests.accounts.helpers import LOGIN, ME

pytestmark = pytest.mark.django_db


def views(patterns):
    for each in patterns:
        yield from views(each.url_patterns) if hasattr(each, "url_patterns") else [each.lookup_str]


def test_there_is_no_admin_and_no_sign_up(admin, signed_in):
    assert not apps.is_installed("django.contrib.admin")
    served = views(get_resolver().url_patterns)
    assert [each for each in served if each.startswith(("allauth", "django.contrib.admin"))] == []
    for client in (Client(), signed_in(admin)):
        for url in ("/admin/", "/admin/login/", "/accounts/signup/", "/accounts/3rdparty/signup/"):
            assert client.get(url).status_code == 404


def test_every_kind_of_answer_has_the_strict_policy(reporter, signed_in, monkeypatch):
    monkeypatch.setattr("accounts.views.sign_in.sessions.waiting", lambda request: 1 / 0)
    client = Client(enforce_csrf_checks=True, raise_request_exception=False)
    replies = [
        client.get(LOGIN),
        client.get("/static/css/theme.css"),
        client.get(ME),
        client.get(LOGIN, HTTP_HOST="other.example"),
        client.get("/api/v1/series/"),
        client.post(LOGIN),
        signed_in(reporter).get("/people/"),
        client.get("/nowhere/"),
        client.get(f"{LOGIN}code/"),
    ]
    assert [each.status_code for each in replies] == [200, 200, 302, 400, 401, 403, 403, 404, 500]
    [policy] = {each["Content-Security-Policy"] for each in replies}
    strict = "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
    assert policy == strict
    assert "no-store" not in replies[1].get("Cache-Control", "")
