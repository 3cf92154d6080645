"""The prices that an edition gave. Its signed feed file is the record of which they were."""

import csv
from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

from market_data.models import Price
from market_data.services.store import NewPrice
from publishing.models import Edition, IssueFile, Notice

PriceKey = tuple[str, date, str]  # series, date and period


class Listed(NamedTuple):
    price: NewPrice
    corrected: bool


def key_of(price: Price | NewPrice) -> PriceKey:
    return price.series, price.date, price.period


def as_new(price: Price) -> NewPrice:
    return NewPrice(*(getattr(price, name) for name in NewPrice._fields))


def listed_in(edition: Edition | int) -> list[Listed]:
    """In the file's order, with any corrections of other dates that it carried."""
    file = IssueFile.objects.get(edition=edition, format="csv")
    lines = bytes(file.content).decode("utf-8-sig").splitlines()
    statuses = {_revision_in(row): row["status"] for row in csv.DictReader(lines)}
    found = Price.objects.filter(
        series__in={key[0] for key in statuses}, date__in={key[1] for key in statuses}
    )
    stored = {row[:4]: NewPrice(*row) for row in found.values_list(*NewPrice._fields)}
    return [Listed(stored[key], status == "C") for key, status in statuses.items()]


def _revision_in(row: dict[str, str]) -> tuple[str, date, str, int]:
    return row["series"], date.fromisoformat(row["date"]), row["period"], int(row["revision"])


def announced_by(notices: Iterable[Notice]) -> list[NewPrice]:
    """The corrected prices that go into a feed file with these notices, each at its latest."""
    found: dict[PriceKey, NewPrice] = {}
    for notice in notices:
        if notice.edition_id and notice.date:
            earlier = Edition.objects.filter(
                report=notice.report, date=notice.date, pk__lt=notice.edition_id
            )
            before = {row.price for row in listed_in(earlier.only("pk").latest("pk"))}
            after = (row.price for row in listed_in(notice.edition_id))
            found |= {key_of(price): price for price in after if price not in before}
    return list(found.values())
