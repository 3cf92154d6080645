"""The addresses here are only ever text in a test client's request."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import timedelta

import pytest
import time_machine
from django.db import connection
from django.test import Client

from accounts.visitors import TooMany
from compliance.models import Complaint
from tests.compliance.cases import NOW, complain

ONE, TWO = "11.0.0.1", "11.0.0.2"


def post(number, address, forwarded="", ticket=""):
    form = {"name": "A", "email": f"a{number}@example.org", "text": "Mine", "ticket": ticket}
    return Client().post("/complain/", form, REMOTE_ADDR=address, HTTP_X_FORWARDED_FOR=forwarded)


def test_a_visitor_is_limited_for_an_hour_whatever_header_they_send(db):
    with time_machine.travel(NOW, tick=False) as clock:
        replies = [post(n, ONE, forwarded=f"11.0.1.{n}") for n in range(6)]
        assert [reply.status_code for reply in replies] == [302] * 5 + [429]
        assert "Mine" in replies[-1].text
        assert post(6, TWO).status_code == 302
        clock.shift(timedelta(hours=1))
        assert post(7, ONE).status_code == 302


def test_behind_a_declared_proxy_only_its_own_hop_counts(db, settings):
    settings.PROXIES = 1
    codes = [post(n, "127.0.0.1", f"11.0.1.{n}, {ONE}").status_code for n in range(6)]
    assert codes == [302] * 5 + [429]
    assert post(6, "127.0.0.1", TWO).status_code == 302


def test_behind_an_undeclared_proxy_others_wait_a_minute_but_get_through(db):
    with time_machine.travel(NOW, tick=False) as clock:
        assert [post(0, "10.0.0.1").status_code for _ in range(6)] == [302] * 5 + [429]
        ticket = post(1, "10.0.0.1").context["form"]["ticket"].value()
        assert post(1, "10.0.0.1", ticket=ticket).status_code == 429
        clock.shift(timedelta(minutes=1))
        assert post(0, "10.0.0.1", ticket=ticket).status_code == 429
        assert post(1, "10.0.0.1", ticket=f"x{ticket}").status_code == 429
        assert post(1, "10.0.0.1", ticket=ticket).status_code == 302
        assert post(2, "10.0.0.1", ticket=ticket).status_code == 429


def test_one_ipv6_network_is_one_visitor(db):
    for n in range(5):
        complain(address=f"2a00:1:2:3::{n}")
    with pytest.raises(TooMany):
        complain(address="2a00:1:2:3::ffff")
    assert complain(address="2a00:1:2:4::1")


def test_the_limit_holds_across_connections_at_once(real_commits):
    def attempt(number):
        with closing(connection):
            return post(number, ONE).status_code

    with ThreadPoolExecutor(8) as pool:
        assert sorted(pool.map(attempt, range(8))) == [302] * 5 + [429] * 3
    assert Complaint.objects.count() == 5
