"""What pages remember between requests. These commit, as a transaction remembers nothing."""

from datetime import timedelta
from decimal import Decimal

import pytest
from django.db import connection, transaction
from django.test.utils import CaptureQueriesContext

from assessments.day import Day
from assessments.memory import Memory
from assessments.selectors import market_of, screenings
from assessments.services import confirmations, flags, signing
from assessments.windows import Windows
from market_data.models import Observation
from market_data.services import observations
from sources.services import status
from tests.desk import JAPAN, Desk, utc


def seen(desk):
    day = Day(desk.date, desk.now)
    markets = day.markets(day.catalogue.markets_of(day.catalogue.reports["lng-daily"]))
    return [(m.inputs, m.outcome, m.netback, m.state, list(m.observations)) for m in markets]


def queries_of(work):
    with CaptureQueriesContext(connection) as queries:
        work()
    return [each["sql"] for each in queries]


@pytest.fixture
def desk(real_commits, person):
    with transaction.atomic():
        return Desk(person)


def test_no_change_leaves_a_page_with_stale_values(desk, compliance):
    def by(actor):
        return {"actor": actor, "now": desk.now}

    desk.now = utc(f"{desk.date} 08:00")
    bid, deal = desk.record("bid", "9.50"), desk.record("deal", "9.55", confirmed="no")
    other = desk.record("deal", "9.55", source="Broker")
    changes = {
        "a new row": lambda: desk.record("offer", "9.70"),
        "an earlier price": lambda: desk.import_prices(f"{JAPAN},2017-01-13,2017-02-H2,9.4"),
        "a confirmation": lambda: confirmations.attach_report(
            **by(desk.editor), deal=deal, report=other
        ),
        "a flag": lambda: flags.raise_flag(
            **by(desk.reporter2), observation=bid, word="unusual", note="Odd"
        ),
        "a ruling": lambda: desk.rule(bid, admit=True),
        "a submission": desk.submit,
        "a void": lambda: observations.void(
            **by(desk.reporter), observation=bid, version=bid.version, reason="Misheard"
        ),
        "a suspension": lambda: status.suspend(
            **by(compliance), company=desk.companies["Bravo"], reason="Why", start_date=desk.date
        ),
        "an early close": lambda: signing.close_early(
            **by(desk.editor), on=desk.date, series=[JAPAN], reason="Storm"
        ),
    }
    before = seen(desk)
    for name, change in changes.items():
        desk.now += timedelta(seconds=1)
        change()
        remembered = seen(desk)
        with transaction.atomic():
            assert remembered == seen(desk), name
        assert remembered != before, name
        before = remembered


def test_recording_keeps_the_memory_and_a_transaction_never_shares_it(desk):
    bid = desk.record("bid", "9.50")
    assert any("market_data_price" in sql for sql in queries_of(desk.market))
    desk.record("offer", "9.60")
    assert not any("market_data_price" in sql for sql in queries_of(desk.market))
    assert desk.values()["2017-02-H2"] == "9.550 B"

    # A service sees even what the ledger does not, and what it saw is undone with it.
    begun_outside = Memory()
    with transaction.atomic():
        Observation.objects.filter(pk=bid.pk).update(price=Decimal("9.40"))
        assert desk.values()["2017-02-H2"] == "9.500 B"
        begun_outside.of("anything", lambda: "uncommitted")
        transaction.set_rollback(True)
    assert desk.values()["2017-02-H2"] == "9.550 B"
    assert Memory().of("anything", lambda: "committed") == "committed"


@pytest.mark.parametrize("page", [market_of, lambda row, now: screenings([row], now)])
def test_a_change_while_a_page_finds_its_date_is_not_forgotten(desk, monkeypatch, page):
    desk.now = utc(f"{desk.date} 08:00")
    bid, date_of = desk.record("bid", "9.50"), Windows.date_of

    def closed_meanwhile(*arguments):
        found = date_of(*arguments)
        monkeypatch.undo()
        early = {"on": desk.date, "series": [JAPAN], "reason": "Storm"}
        signing.close_early(actor=desk.editor, now=desk.now, **early)
        return found

    monkeypatch.setattr(Windows, "date_of", closed_meanwhile)
    page(bid, desk.now)
    assert desk.market().window.closes_at == desk.now
