"""Every role against every URL of a full desk: the demo, with its private texts marked."""

import html
import io
import logging
import re
import zipfile
from collections import Counter
from datetime import date
from functools import cache

import pytest
from django.core import mail
from django.db.models.signals import pre_save
from django.test import Client
from django.urls import Resolver404, resolve
from django.utils import timezone
from pypdf import PdfReader

from accounts.services.tokens import issue_token
from closemark.demo import lists
from closemark.demo.build import build_demo
from market_data.models import Award, Clearance, Opening
from sources.models import Company, Contact
from sources.services.submitters import tie_submitter
from tests.demo import check_demo
from tests.shared import EXHAUSTIVE, TOO_SLOW
from tests.whole_desk import markers, routes

PAGES_OF_A_KIND = 12
LINK = r'(?:href|hx-get)="(/(?!static/)[^"#]*)'
FURTHER = (
    "/nowhere/",
    "/api/v1/prices/?format=csv",
    "/api/v1/prices/?limit=10000",
    "/api/v1/prices/?series=nowhere",
    "/api/v1/series/?limit=10000",
)


def test_every_url_has_a_row():
    assert set(routes.ROLES) == routes.url_names()
    assert list(routes.unnamed_urls()) == []


def test_every_text_is_known_to_be_private_or_not():
    assert " ".join(markers.unlisted_texts()) == ""


@pytest.fixture
def full_desk(db, time_machine, monkeypatch, settings, caplog):
    time_machine.move_to("2026-12-23 04:00 +0000")  # that day's issue has not closed in Asia
    caplog.set_level(logging.INFO)
    settings.SENDS_EMAIL = True
    # Those who tender in public are no sources here, so that most names must stay unseen.
    monkeypatch.setattr(lists, "TENDERS", [("A public body", *rest) for _, *rest in lists.TENDERS])
    pre_save.connect(markers.mark)
    try:
        return build_demo(now=timezone.now(), days=1)
    finally:
        pre_save.disconnect(markers.mark)


def test_each_role_opens_only_its_urls_and_no_outsider_sees_a_source(
    full_desk, person, caplog, subtests
):
    """One test, since building the desk takes much of the time."""
    secrets = private_words()
    assert len(secrets) > 8
    staffs_view = "".join(
        text for _, text in crawl(visitor(full_desk["editor"]), ["/observations/"], 3)
    )
    assert markers.MARKER in staffs_view, "the markers must be there to be leaked"

    stranger = person("stranger", "submitter")
    company = Company.objects.filter(name__startswith="Skua").get()
    tie_submitter(actor=full_desk["editor"], now=timezone.now(), user=stranger, company=company)
    users = {"anyone": None, **full_desk.users, "submitter": stranger}
    addresses = {name: routes.address(name) for name in routes.ROLES}
    faults = []
    for role in routes.STAFF.split():
        forbidden = {name: url for name, url in addresses.items() if role not in routes.ROLES[name]}
        faults += wrong_answers(role, visitor(users[role]), forbidden)
    with subtests.test("the staff open all of their own pages"):
        if not EXHAUSTIVE:
            pytest.skip(TOO_SLOW)
        for role in routes.STAFF.split():
            own = {name: url for name, url in addresses.items() if role in routes.ROLES[name]}
            faults += wrong_answers(role, visitor(users[role]), own)
    for role in ("anyone", "subscriber", "admin", "submitter"):
        client = visitor(users[role])
        client.get = cache(client.get)  # both checks read the same pages
        hidden = secrets - {company.name} if role == "submitter" else secrets
        for url, text in crawl(client, [*addresses.values(), *FURTHER]):
            faults += [f"{role} reads “{word}” at {url}" for word in hidden if word in text]
        faults += wrong_answers(role, client, addresses)
    sent = caplog.text + "".join(f"{each.subject} {each.body}" for each in mail.outbox)
    faults += [f"“{word}” is in the log or an email" for word in secrets if word in sent]
    assert faults == []
    check_demo(full_desk, now=timezone.now(), in_progress=date(2026, 12, 24))


def private_words():
    cleared = {
        *Clearance.objects.values_list("name", flat=True),
        *Award.objects.values_list("winner", flat=True),
        *Opening.objects.values_list("controller", flat=True),
    }
    names = {each.name for model in (Company, Contact) for each in model.objects.all()}
    return {markers.MARKER, *(names - cleared)}


def visitor(user):
    if user is None:
        return Client()
    token = issue_token(actor=None, now=timezone.now(), user=user, name="A test")
    client = Client(headers={"Authorization": f"Bearer {token}"})
    client.force_login(user)
    return client


def wrong_answers(role, client, addresses):
    for name in sorted(addresses, key=lambda name: name == "logout"):  # signs out last
        reply = client.get(addresses[name])
        allowed = role in routes.ROLES[name]
        yield from dead_links(role, name, reply)
        replies = [reply]
        if reply.status_code == 405 or not allowed:
            replies = [client.post(addresses[name]), *[reply] * (reply.status_code != 405)]
        for each in replies:
            to_sign_in = each.status_code == 302 and "?next=" in each.url
            if allowed == (to_sign_in or each.status_code in (401, 403)):
                yield f"{role} gets {each.status_code} from {name}"


def dead_links(role, name, reply):
    """Those that lead nowhere, or to a page that this role may not open."""
    if reply.get("Content-Type", "").startswith("text/html"):
        for url in set(re.findall(LINK, reply.text)):
            # A stranger is asked to sign in, which is no dead end.
            if not (kind := kind_of(url)) or role not in ("anyone", *routes.ROLES[kind[0]]):
                yield f"{role} cannot follow the link from {name} to {url}"


def crawl(client, urls, most=PAGES_OF_A_KIND):
    """The text at each address, and at those that it links to."""
    waiting, seen, kinds = list(urls), set(), Counter()
    while waiting:
        url = waiting.pop(0)
        if url in seen or kinds[kind := kind_of(url)] >= most:
            continue
        seen.add(url)
        kinds[kind] += 1
        reply = client.get(url)
        text = f"{dict(reply.headers)} {readable(reply.getvalue())}"
        yield url, text
        waiting += re.findall(LINK, text)


@cache
def kind_of(url):
    try:
        match = resolve(url.partition("?")[0])
    except Resolver404:
        return None
    return match.url_name, match.kwargs.get("extension")


@cache
def readable(content):
    if content.startswith(b"%PDF"):
        pages = PdfReader(io.BytesIO(content)).pages
        return " ".join(" ".join(page.extract_text() for page in pages).split())
    if content.startswith(b"PK"):
        archive = zipfile.ZipFile(io.BytesIO(content))
        return " ".join(readable(archive.read(name)) for name in archive.namelist())
    return html.unescape(content.decode())
