from datetime import date
from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils import timezone

from accounts.access import Request, allow, require
from accounts.models import RECORDERS, STAFF
from catalogue.selectors import catalogue_on
from common.form_pages import sent
from common.forms import refusal_on
from common.refusals import NotFound
from market_data.forms.prices import CurveForm, GridForm
from market_data.front import period_order
from market_data.models import Price
from market_data.references import (
    Latest,
    large_move,
    latest_references,
    periods_to_type,
)
from market_data.report_tables import bunker_grid
from market_data.services.typed_prices import Typed, store_typed_prices
from market_data.views.pages import list_page, today

DATES_TO_A_PAGE = 20


@allow(*STAFF)
def listing(request: Request) -> HttpResponse:
    latest = latest_references(catalogue_on(date.max), today())
    return list_page(request, "references", rows=latest.values())


@allow(*STAFF)
def series(request: Request, code: str) -> HttpResponse:
    latest = latest_references(catalogue_on(date.max), today()).get(code)
    if latest is None:
        raise NotFound(f"There is no reference series “{code}”.")
    periods = periods_to_type(latest, today())
    initial = {"date": today(), "provider": latest.prices[0].note if latest.prices else ""}
    form = CurveForm(*sent(request), series=latest.series, periods=periods, initial=initial)
    if form.is_bound and _stored(request, form, {code: latest}):
        return redirect("reference", code)
    last = {price.period: price for price in latest.prices}
    lines = [(label, price, last.pop(label.value() or "", None)) for label, price in form.lines()]
    return list_page(
        request, "reference", latest=latest, form=form, lines=lines, **_history(request, code)
    )


@allow(*STAFF)
def bunkers(request: Request) -> HttpResponse:
    catalogue = catalogue_on(date.max)
    grid, references = bunker_grid(catalogue), latest_references(catalogue, today())
    latest = {code: references[code] for code in grid.cells.values()}
    stored = [price for each in latest.values() for price in each.prices]
    provider = max(stored, key=lambda price: (price.date, price.sequence)).note if stored else ""
    form = GridForm(
        *sent(request),
        series=[each.series for each in latest.values()],
        initial={"date": today(), "provider": provider},
    )
    if form.is_bound and _stored(request, form, latest):
        return redirect("bunkers")
    cells = {at: (form[f"price-{code}"], latest[code]) for at, code in grid.cells.items()}
    rows = [(port, [cells.get((port, grade)) for grade in grid.grades]) for port in grid.ports]
    units = sorted({each.series.unit for each in latest.values()})
    return list_page(request, "bunkers", form=form, grades=grid.grades, rows=rows, units=units)


def _stored(request: Request, form: CurveForm | GridForm, latest: dict[str, Latest]) -> bool:
    require(request.user, *RECORDERS)
    if form.is_valid() and form.confirms(_large_moves(form.typed(), latest)):
        with refusal_on(form):
            summary = store_typed_prices(
                actor=request.user,
                now=timezone.now(),
                on=form.cleaned_data["date"],
                prices=form.typed(),
                provider=form.cleaned_data["provider"],
            )
            messages.success(request, f"Stored for {form.cleaned_data['date']}: {summary}")
            return True
    return False


def _large_moves(typed: list[Typed], latest: dict[str, Latest]) -> list[str]:
    moves = (
        large_move(latest[code], period, value)
        for code, period, value in typed
        if value is not None
    )
    return list(filter(None, moves))


def _history(request: Request, code: str) -> dict[str, Any]:
    """Every revision, newest date first."""
    prices = Price.objects.filter(series=code)
    dates = prices.values_list("date", flat=True).distinct().order_by("-date")
    page = Paginator(dates, DATES_TO_A_PAGE).get_page(request.GET.get("page"))
    rows = sorted(
        prices.filter(date__in=list(page)),
        key=lambda price: (-price.date.toordinal(), period_order(price.period), -price.revision),
    )
    stored = {(price.date, price.period, price.revision) for price in rows}
    history = [(row, (row.date, row.period, row.revision + 1) in stored) for row in rows]
    return {"page": page, "history": history}
