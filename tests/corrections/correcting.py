"""Corrects through the real services, and reads what subscribers then get."""

import csv
from datetime import timedelta
from decimal import Decimal

from jobs import outbox
from market_data.prices import current
from publishing.corrections import services
from publishing.corrections.plan import Plan
from publishing.corrections.values import Figures
from publishing.models import Edition
from publishing.selectors import document_of
from tests.desk import JAPAN, MONDAY

WHY = {"cause": "clerical", "wording": "A deal was mistyped"}


def propose(desk, values, *, series=JAPAN, on=MONDAY, by=None, **more):
    """`values` is as {period: "9.200 T"}, or "n/a"."""
    figures = {
        period: Figures(None) if text == "n/a" else Figures(Decimal(text[:-2]), text[-1])
        for period, text in values.items()
    }
    details = {"series": series, "on": on, "values": figures} | WHY | more
    return services.propose_price(actor=by or desk.editor, now=desk.now, **details)


def approve(desk, correction, *, by=None, seen=None):
    correction.refresh_from_db()
    return services.approve(
        actor=by or desk.editor2,
        now=desk.now,
        correction=correction,
        version=correction.version,
        seen=seen or Plan(correction).preview().seal,
    )


def carry_out(desk, correction):
    approve(desk, correction)
    outbox.drain(desk.now)
    desk.now += timedelta(minutes=1)
    correction.refresh_from_db()
    assert correction.state == "published", correction.remark
    return correction


def value(series, period, on=MONDAY):
    return str(current().get(series=series, period=period, date=on).value)


def edition(revision, on=MONDAY, report="lng-daily"):
    return Edition.objects.get(report=report, date=on, revision=revision)


def file_of(found, format):
    return bytes(found.files.get(format=format).content)


def feed(found):
    return list(csv.DictReader(file_of(found, "csv").decode().splitlines()))


def table(found, title):
    """{row's name: its cells}"""
    tables = document_of(found).tables
    rows = next(each for each in tables if each.title.startswith(title)).rows
    return {row[0].text: [cell.text for cell in row[1:]] for row in rows}
