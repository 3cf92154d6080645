"""Stored hashes depend on this form. The manual's example was hashed with sha256sum."""

import re
from datetime import date, datetime
from decimal import Decimal
from zoneinfo import ZoneInfo

from accounts.models import User
from audit import ledger
from audit.models import Entry
from common import triggers
from tests.shared import ROOT

LEAF = "86b4c475c75c0a02520902bd680107b1c1a57d347e1ace9578f2b04f3b52cd2e"


def test_an_entry_is_exactly_the_documented_one(db, monkeypatch):
    triggers.remove()
    Entry.objects.all().delete()
    monkeypatch.setattr("secrets.token_hex", lambda size: bytes(range(size)).hex())
    entry = ledger.write(
        "observation.amended",
        actor=User(username="amal"),
        now=datetime(2017, 1, 3, 16, 30, tzinfo=ZoneInfo("Asia/Singapore")),
        reason='Misheard "Świnoujście"\n',
        series="lng-des-japan",
        on=date(2017, 1, 3),
        before={"price": Decimal("9.60"), "firm": None},
        after={"price": Decimal("9.550"), "firm": True},
    )
    entry.refresh_from_db()
    manual = (ROOT / "docs/reference/ledger.md").read_text(encoding="utf-8")
    assert entry.body == re.search(r"body='(.*)'", manual)[1]
    assert entry.leaf == LEAF
    assert LEAF in manual
