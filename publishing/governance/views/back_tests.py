from decimal import Decimal
from typing import NamedTuple

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render

from accounts.access import Request, allow
from accounts.models import STAFF
from catalogue.models import Change
from common.charts import Chart, Point, Trace, draw
from common.wording import period_name
from publishing.governance.back_test import Move, back_test

SPANS = {"5": 5, "20": 20, "60": 60}  # published dates


class Summary(NamedTuple):
    first: Move
    number: int
    largest: Decimal | None


@allow(*STAFF)
def show(request: Request, pk: int) -> HttpResponse:
    change = get_object_or_404(Change, pk=pk)
    days = SPANS.get(request.GET.get("days", ""), min(SPANS.values()))
    test = back_test(change, days)
    by_series: dict[str, list[Move]] = {}
    for move in test.moves:
        by_series.setdefault(move.series, []).append(move)
    chosen = by_series.get(request.GET.get("series", "")) or next(iter(by_series.values()), [])
    context = {
        "change": change,
        "days": days,
        "spans": SPANS.values(),
        "test": test,
        "summaries": [_summary(moves) for moves in by_series.values()],
        "chosen": chosen,
        "chart": draw(_chart(chosen), width=640, height=260) if chosen else "",
    }
    return render(request, "publishing/governance/back_test.html", context)


def _summary(moves: list[Move]) -> Summary:
    sizes = (move.by for move in moves if move.by is not None)
    return Summary(moves[0], len(moves), max(sizes, key=Decimal.copy_abs, default=None))


def _chart(moves: list[Move]) -> Chart:
    def trace(name: str, side: str) -> Trace:
        points = (
            Point(
                move.date.isoformat(),
                price.value,
                period_name(move.period),
                hollow=side == "before",
            )
            for move in moves
            if (price := getattr(move, side))
        )
        return Trace(name, tuple(points), kind="marks")

    traces = trace("As issued", "before"), trace("Under the proposal", "after")
    return Chart(moves[0].name, traces, axis="date", unit=moves[0].unit)
