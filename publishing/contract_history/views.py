from decimal import Decimal

from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone

from accounts.access import Request, allow
from audit import ledger
from common.charts import Chart, Point, Trace, draw
from common.transactions import writing
from common.wording import change
from methodology.periods import parse_period
from publishing.contract_history.history import History, Row
from publishing.contract_history.selectors import is_contract_price
from publishing.downloads import csv_download
from publishing.entitlements import READERS, Reader

COLUMNS = ("date", "period", "value", "low", "high", "change", "provisional", "note")


@allow(*READERS)
def listing(request: Request) -> HttpResponse:
    reader = Reader(request.user, timezone.now().date())
    catalogue, readable = reader.catalogue, reader.series()
    live = (each for code, each in catalogue.live_series.items() if code in readable)
    context = {"listed": [each for each in live if is_contract_price(each, catalogue)]}
    return render(request, "publishing/contract_history/listing.html", context)


@allow(*READERS)
def history(request: Request, series: str) -> HttpResponse:
    today, currency = timezone.now().date(), request.GET.get("currency") or None
    found = History(series, today, currency=currency, reader=Reader(request.user, today))
    weekly = request.GET.get("by") == "week"
    rows = found.by_week() if weekly else found.by_contract()
    if "csv" in request.GET:
        return _csv(request, found, rows)
    context = {
        "history": found,
        "rows": [(row, change(row.change, Decimal(0))) for row in reversed(rows)],
        "weekly": weekly,
        "currency": currency,
        "has_range": any(row.low != row.high for row in rows),
        "provisional": any(row.provisional for row in rows),
        "chart": draw(_chart(found, rows, weekly=weekly), width=1100, height=260),
    }
    return render(request, "publishing/contract_history/history.html", context)


def _chart(found: History, rows: list[Row], *, weekly: bool) -> Chart:
    points = [
        Point(row.date.isoformat(), row.value, title=f"{row.date}: {row.value} {row.note}".strip())
        for row in rows
    ]
    if rows and not weekly:  # so that the last step has its width
        points.append(Point(parse_period(rows[-1].period).end.isoformat(), rows[-1].value))
    trace = Trace(found.series.label, tuple(points), "step")
    return Chart(found.series.name, (trace,), "date", found.unit)


def _csv(request: Request, found: History, rows: list[Row]) -> HttpResponse:
    code = found.series.code
    with writing():
        ledger.write(
            "contract-history.exported", actor=request.user, now=timezone.now(), series=code
        )
    cells = ([*(getattr(row, name) for name in COLUMNS), found.unit] for row in rows)
    return csv_download(code, [*COLUMNS, "unit"], cells)
