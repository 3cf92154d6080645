"""What the market data's pages share."""

from collections.abc import Callable
from dataclasses import fields
from datetime import date
from typing import Any

from django import forms
from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone

from accounts.access import Request
from accounts.models import RECORDERS
from catalogue.selectors import catalogue_on
from common.form_pages import submit


def today() -> date:
    return timezone.now().date()


def list_page(request: Request, template: str, **context: Any) -> HttpResponse:
    context["may_keep"] = request.user.has_role(*RECORDERS)
    return render(request, f"market_data/{template}.html", context)


def form_page(
    request: Request,
    form: forms.Form,
    service: Callable[..., Any],
    details: type | None = None,
    *,
    done: str,
    back: str,
    **context: Any,
) -> HttpResponse:
    """The form's fields that `details` has reach the service as one of that dataclass."""

    def call(**stated: Any) -> Any:
        if details:
            gathered = {field.name: stated.pop(field.name) for field in fields(details)}
            stated["details"] = details(**gathered)
        return service(**stated)

    if response := submit(request, form, call, done=done, then=lambda _: back):
        return response
    first = form.visible_fields()[0]
    first.field.widget.attrs["autofocus"] = not form.errors
    return list_page(request, "form", form=form, back=back, ports=_ports(), **context)


def _ports() -> list[str]:
    return sorted(port.name for port in catalogue_on(date.max).ports.values())
