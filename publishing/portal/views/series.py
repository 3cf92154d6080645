"""A series' history, its forward curves and its spread to another."""

from collections.abc import Iterable
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise
from typing import Any

from django.http import HttpResponse

from accounts.access import Request, allow
from assessments.adjustments.steps import Steps
from catalogue.definitions import Series
from common.charts import Chart, Point, Trace
from common.forms import refusal_on
from common.refusals import NotFound
from publishing.entitlements import READERS, Reader
from publishing.portal import comparisons
from publishing.portal.conversion import Converter, units_for
from publishing.portal.forms import CurvesForm, HistoryForm, SpreadForm
from publishing.portal.lines import ROLLING, line_of, period_label, revisions_of
from publishing.portal.search import series_matching
from publishing.portal.views.subject import Subject

RANGES = {"1M": 31, "3M": 92, "1Y": 366, "5Y": 1827, "10Y": 3653}  # days


@allow(*READERS)
def history(request: Request, series: str) -> HttpResponse:
    subject, form = Subject(request, series), HistoryForm(request.GET)
    reader, code = subject.reader, subject.series.code
    form.offer_units(units_for(reader, subject.series))
    form.offer_periods(subject.periods())
    context: dict[str, Any] = {"form": form}
    if form.is_valid():
        with refusal_on(form):
            period = form.cleaned_data["period"]
            start, end = form.dates(subject.end(period))
            line = line_of(reader, code, period, start, end)
            form.offer_periods([*line.periods, *subject.periods()])
            convert = Converter(reader, subject.series, form.cleaned_data["unit"], start, end)
            rows = [convert(price) for price in line.prices.values()]
            values = ((row.price.date, row.value) for row in rows)
            revised = revisions_of(line.prices.values()).values()
            steps = Steps().between(code, date.min, date.max)
            watches = request.user.watches.filter(series=code, period=period, active=True)
            context |= _charted(period_label(period), values, convert.unit, start, end) | {
                "period": period,
                "is_fixed": period not in ROLLING,
                "page": subject.page(rows),
                "last": rows[-1] if rows else None,
                "corrections": [pair for each in revised for pair in pairwise(each)][::-1],
                "steps": [s for s in steps if s.step_date and reader.covers(code, s.step_date)],
                "watching": watches.exists(),
            }
    return subject.show("history", context)


@allow(*READERS)
def curves(request: Request, series: str) -> HttpResponse:
    subject, asked = Subject(request, series), request.GET.copy()
    if not asked.get("dates"):
        usual = comparisons.usual_dates(subject.reader, subject.series.code)
        asked["dates"] = ", ".join(map(str, usual))
    form = CurvesForm(asked)
    form.offer_units(units_for(subject.reader, subject.series))
    context: dict[str, Any] = {"form": form}
    if form.is_valid():
        dates, unit = form.cleaned_data["dates"] or [], form.cleaned_data["unit"]
        found = comparisons.Curves(subject.reader, subject.series, dates, unit)
        context |= {"curves": found, "chart": found.chart()}
    return subject.show("curves", context)


@allow(*READERS)
def spread(request: Request, series: str) -> HttpResponse:
    subject, form = Subject(request, series), SpreadForm(request.GET)
    reader, one = subject.reader, subject.series
    form.offer_units(units_for(reader, one))
    form.fields["unit"].widget.choices = [("", "Automatic"), *form.fields["unit"].widget.choices]
    form.offer_periods(subject.periods())
    form.offer_periods([], "other_period")
    context: dict[str, Any] = {"form": form, "choices": series_matching(reader, "")}
    if form.is_valid() and (asked := form.cleaned_data)["other"]:
        with refusal_on(form):
            other = _named(reader, asked["other"])
            form.offer_periods(subject.periods(other.code), "other_period")
            unit = asked["unit"] or comparisons.common_unit(reader, one, other)
            start, end = form.dates(subject.end(asked["period"]))
            legs = [(one, asked["period"]), (other, asked["other_period"])]
            gaps = comparisons.spread(reader, legs, unit, start, end)
            # A daily series less a weekly one is a weekly line, not a row of dots.
            values = ((gap.date, gap.value) for gap in gaps if gap.one and gap.other)
            context |= _charted(f"{one.name} less {other.name}", values, unit, start, end)
            context |= {"other": other, "page": subject.page(gaps)}
    return subject.show("spread", context)


def _named(reader: Reader, text: str) -> Series:
    """By its code, or by words that only it matches."""
    try:
        return reader.find_series(text, field="other")
    except NotFound:
        found = series_matching(reader, text)
        exact = [
            each
            for each in found
            if text.casefold() in map(str.casefold, (each.name, *each.aliases))
        ]
        if len(exact or found) != 1:
            raise
        return (exact or found)[0]


def _charted(
    name: str, values: Iterable[tuple[date, Decimal | None]], unit: str, start: date, end: date
) -> dict[str, Any]:
    trace = Trace(name, tuple(Point(day.isoformat(), value) for day, value in values))
    return {
        "chart": Chart(name, (trace,), axis="date", unit=unit),
        "start": start.isoformat(),
        "end": end.isoformat(),
        "ranges": {label: str(end - timedelta(days)) for label, days in RANGES.items()},
    }
