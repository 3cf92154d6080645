"""A report's lists as they stand now, so that an amendment need not wait for the next issue."""

import hashlib
from collections.abc import Iterator
from datetime import date, datetime, timedelta
from typing import NamedTuple

from assessments.day import Day
from catalogue.book import Catalogue, kind_of
from catalogue.labels import demo_label
from catalogue.layouts import TenderList, TradeList
from common.spreadsheets import csv_lines
from common.transactions import writing
from publishing.document import Block, Document, Section
from publishing.draft import Draft
from publishing.formats.listings import render_listings
from publishing.layout.issue import BUILDERS
from publishing.models import ListStamp
from publishing.selectors import latest_entry

SERIES = "series.csv"


class Stamped(NamedTuple):
    content: bytes
    changed_at: datetime


class Interim(Draft):
    """A report on any date, with or without an edition. Only its lists can be laid out."""

    def __init__(self, report: str, on: date, now: datetime) -> None:
        self.date = on
        self.day = Day(on, now)
        self.catalogue = self.day.catalogue
        self.report = self.catalogue.reports[report]


_known: dict[str, tuple[object, dict[str, Stamped]]] = {}


def standing_lists(report: str, on: date, now: datetime) -> dict[str, Stamped]:
    """By file name. Every change is in the ledger, so they hold until it grows."""
    basis = on, latest_entry()
    if report not in _known or _known[report][0] != basis:
        files = _rendered(Interim(report, on, now))
        stamped = {name: _stamped(f"{report}/{name}", files[name], now) for name in files}
        _known[report] = basis, stamped
    return _known[report][1]


def series_list(catalogue: Catalogue, report: str) -> bytes:
    found = (catalogue.series[code] for code in catalogue.reports[report].series)
    rows = ([each.code, each.name, kind_of(each), each.unit, each.description] for each in found)
    return "".join(csv_lines(["series", "name", "kind", "unit", "description"], rows)).encode()


def _rendered(draft: Draft) -> dict[str, bytes]:
    document = Document(
        title="",
        description="",
        date="",
        desk="",
        label=demo_label(),
        sections=(Section("", tuple(_tables(draft))),),
    )
    return {SERIES: series_list(draft.catalogue, draft.report.code)} | render_listings(document)


def _tables(draft: Draft) -> Iterator[Block]:
    """From the builders that an issue uses, so they name nobody whom an issue would not."""
    for layout in draft.report.tables:
        if isinstance(layout, TradeList | TenderList) and layout.file:
            yield from BUILDERS[type(layout)](layout, draft)


def _stamped(path: str, content: bytes, now: datetime) -> Stamped:
    digest = hashlib.sha256(content).hexdigest()
    stamp = ListStamp.objects.filter(path=path).first()
    if stamp is None or stamp.digest != digest:
        # Clients compare whole seconds, so two changes never share one.
        at = max(now, stamp.changed_at + timedelta(seconds=1)) if stamp else now
        with writing():
            stamp, _ = ListStamp.objects.update_or_create(
                path=path, defaults={"digest": digest, "changed_at": at}
            )
    return Stamped(content, stamp.changed_at)
