import csv
from dataclasses import replace
from datetime import date, timedelta

from catalogue.layouts import TenderList, TradeList
from catalogue.selectors import catalogue_on
from market_data.details import from_fields
from market_data.services import observations, tenders
from publishing.feeds.tree import Tree
from tests.corrections.correcting import edition, file_of
from tests.desk import COMPANIES, JAPAN, MONDAY

TUESDAY = MONDAY + timedelta(1)


def test_an_amendment_reaches_the_feed_without_waiting_for_an_issue(small, subscriber):
    weekly = catalogue_on(MONDAY, version=1).reports["lng-weekly"].tables
    lists = tuple(each for each in weekly if isinstance(each, TradeList | TenderList))
    small.change_catalogue("reports", "lng-daily", tables=lists)
    small.go_to(TUESDAY)
    deal = small.record("deal", "9.60", buyer="Alpha", seller="Bravo")
    details = tenders.TenderDetails(
        issuer="=A public body",
        side="buy",
        terms="DES",
        cargoes=2,
        delivery_start=date(2017, 3, 1),
        delivery_end=date(2017, 3, 31),
    )
    tender = tenders.add_tender(actor=small.reporter, now=small.now, details=details)
    current, ended = subscriber("current"), subscriber("ended", end_date=TUESDAY)

    def node(name, user=current):
        return Tree(user, small.now).find(f"/lng-daily/{name}.csv")

    def column(name, heading, user=current):
        text = node(name, user).read().decode()
        assert not any(company in text for company in COMPANIES)
        rows = csv.DictReader(text.splitlines())
        return [row[heading] for row in rows if row.get("series", JAPAN) == JAPAN]

    assert column("trades", "price") == ["9.55"], "no editor has seen the new deal's day"
    small.publish()
    assert column("trades", "price") == ["9.60", "9.55"]
    first_seen = node("tenders").changed_at

    small.go_to(TUESDAY + timedelta(1))
    assert node("tenders").changed_at == first_seen
    why = {"actor": small.editor, "now": small.now, "reason": "Heard from Charlie"}
    tenders.amend_tender(tender=tender, version=1, details=replace(details, cargoes=3), **why)
    amended = from_fields(
        {"series": JAPAN, "kind": "deal", "price": "9.62", "period": "2017-02-H2"}
        | {"source": "Charlie", "confirmed": "yes", "buyer": "Alpha", "seller": "Bravo"}
        | dict.fromkeys(("time", "received"), f"{TUESDAY} 12:00")
    )
    observations.amend(observation=deal, version=deal.version, details=amended, **why)
    assert column("trades", "price") == ["9.62", "9.55"]
    assert column("tenders", "cargoes") == ["3"]
    assert column("tenders", "issuer") == ["'=A public body"]
    assert node("tenders").changed_at == small.now
    assert node("trades", ended).read() == file_of(edition(1, TUESDAY), "trades.csv")
    assert column("tenders", "cargoes", ended) == ["2"]
