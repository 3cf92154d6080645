import os
import re
import runpy
import subprocess
import sys

import pytest
from django.core.checks import run_checks
from django.core.exceptions import ImproperlyConfigured

from audit import keychecks
from common.refusals import Refusal
from tests.commands import run
from tests.shared import ROOT

HTTPS = "https://desk.example.org"
OTHER_KEY = "abcdefghij" * 5


@pytest.fixture
def read(monkeypatch):
    """The product's settings, under these variables."""

    def read(**variables):
        for name, value in variables.items():
            monkeypatch.setenv(name, value)
        return runpy.run_path(str(ROOT / "closemark/settings.py"))

    return read


@pytest.fixture
def behind_tls(read, settings):
    for name, value in read(CLOSEMARK_URL=HTTPS).items():
        if re.match(r"SECURE_|SILENCED_|ALLOWED_HOSTS|SITE_URL|.*_COOKIE_SECURE", name):
            setattr(settings, name, value)


def test_every_setting_is_documented_and_every_documented_one_is_read():
    packages = [each.parent for each in ROOT.glob("*/__init__.py")]
    sources = [
        path.read_text()
        for package in packages
        if package.name not in ("tests", "benchmarks")
        for path in package.rglob("*.py")
    ]
    reads = r'(?:environment\.\w+\(\s*|environ\.get\(|environ\[|getenv\(|VARIABLE = )"([A-Z_]+)"'
    read = {name for text in sources for name in re.findall(reads, text)}
    read |= {name for text in sources for name in re.findall(r'"(CLOSEMARK_[A-Z_]+)"', text)}
    rows = re.findall(r"^\| (`[^|]+)\|", (ROOT / "docs/operating.md").read_text(), re.MULTILINE)
    documented = set(re.findall(r"`([A-Z_]+)`", " ".join(rows)))
    assert read - {"DJANGO_SETTINGS_MODULE"} == documented


@pytest.mark.parametrize(
    ("name", "value", "words"),
    [
        ("CLOSEMARK_SECRET_KEY", "hunter2", "50 or more"),
        ("CLOSEMARK_SECRET_KEY", "ab" * 40, "too easy"),
        ("CLOSEMARK_METRICS_TOKEN", "hunter2", "32 or more"),
        ("CLOSEMARK_PROXIES", "two", "whole number"),
        ("CLOSEMARK_PROXIES", "-1", "whole number"),
        ("CLOSEMARK_API_RATE", "0", "1 or more"),
        ("CLOSEMARK_URL", "desk.example.org", "must start with https://"),
        ("CLOSEMARK_URL", "https://", "must be a host"),
        ("CLOSEMARK_URL", "https://example.org/desk", "nothing after it"),
        ("CLOSEMARK_URL", "https://me:hunter2@example.org", "must be a host"),
        ("CLOSEMARK_URL", "https://[::1", "cannot be read"),
        ("CLOSEMARK_LOG_FORMAT", "xml", "auto, json, plain"),
        ("CLOSEMARK_MAIL_FROM", "the desk", "must be an address"),
        ("CLOSEMARK_FEED_ADDRESS", "feeds.example.org", "IPv4"),
        ("DATABASE_URL", "mysql://me:hunter2@db/desk", "postgres://"),
        ("DATABASE_URL", "postgres://me:hunter2/@db/desk", "%2F"),
        ("DATABASE_URL", "postgres://me:hunter2@db", "database's name"),
        ("REDIS_URL", "localhost:6379", "redis://"),
        ("REDIS_URL", "redis://:hunter2@cache/first", "database's number"),
        ("SMTP_URL", "smtp://me:hunter2@mail:port", "cannot be read"),
    ],
)
def test_a_bad_setting_is_refused_by_name_without_its_password(read, name, value, words):
    with pytest.raises(ImproperlyConfigured, match=f"^{name} .*{words}") as refusal:
        read(**{name: value})
    assert "hunter2" not in str(refusal.value)


def test_the_refusal_has_no_traceback():
    done = subprocess.run(
        [sys.executable, "-m", "closemark", "serve"],
        cwd=ROOT,
        env=os.environ | {"CLOSEMARK_PROXIES": "two"},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 1
    assert done.stderr == "CLOSEMARK_PROXIES must be a whole number, 0 or more. It is “two”.\n"


def test_a_blank_is_unset_and_an_address_is_read_as_browsers_send_it(read):
    found = read(CLOSEMARK_PROXIES="", CLOSEMARK_URL="HTTPS://Desk.Example.org:443/")
    assert (found["PROXIES"], found["CSRF_TRUSTED_ORIGINS"]) == (0, [HTTPS])


def test_an_emptied_secret_key_file_is_refused(read, tmp_path):
    (tmp_path / "secret_key").touch()
    with pytest.raises(ImproperlyConfigured, match="secret_key is damaged"):
        read(CLOSEMARK_HOME=str(tmp_path))


def test_the_deployment_checks_leave_only_the_preload_list(behind_tls, settings):
    found = run_checks(tags=["security", "caches"], include_deployment_checks=True)
    assert [each.id for each in found] == settings.SILENCED_SYSTEM_CHECKS == ["security.W021"]


@pytest.mark.parametrize(
    ("proxies", "scheme", "status"),
    [(1, "http", 301), (1, "https", 200), (1, None, 200), (0, "http", 200)],
)
def test_only_the_desks_proxy_can_cause_a_redirect(
    db, behind_tls, settings, client, proxies, scheme, status
):
    settings.PROXIES = proxies
    headers = {"Host": "desk.example.org"} | ({"X-Forwarded-Proto": scheme} if scheme else {})
    assert client.get("/checkpoint", headers=headers).status_code == status


def test_a_secret_key_is_changed_only_on_purpose(db, settings, client):
    keychecks.require_desk_keys()
    desks_own, settings.SECRET_KEY = settings.SECRET_KEY, OTHER_KEY
    with pytest.raises(Refusal, match="closemark adopt_secret_key"):
        keychecks.require_desk_keys()
    run("adopt_secret_key")
    keychecks.require_desk_keys()
    assert "keys" not in client.get("/healthz").json()
    settings.SECRET_KEY = desks_own  # as on a machine that was left running
    reply = client.get("/healthz")
    assert (reply.status_code, reply.json()["keys"]) == (503, False)
