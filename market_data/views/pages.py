"""What the pages that are one form share."""

from collections.abc import Callable
from datetime import date
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from accounts.access import Request
from catalogue.selectors import catalogue_on
from common.forms import refusal_on
from market_data.services.checks import KEEPERS


def posted(request: Request) -> Any:
    return request.POST if request.method == "POST" else None


def today() -> date:
    return timezone.now().date()


def list_page(request: Request, template: str, **context: Any) -> HttpResponse:
    context["may_keep"] = request.user.has_role(*KEEPERS)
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
    """Gives the form's fields to the service, with those of `details` gathered into one."""
    if form.is_valid():
        stated = dict(form.cleaned_data)
        if details:
            names = vars(details)["__dataclass_fields__"]
            stated["details"] = details(**{name: stated.pop(name) for name in names})
        with refusal_on(form):
            service(actor=request.user, now=timezone.now(), **stated)
            messages.success(request, done)
            return redirect(back)
    first = form.visible_fields()[0]
    first.field.widget.attrs["autofocus"] = not form.errors
    return list_page(request, "form", form=form, back=back, ports=_ports(), **context)


def _ports() -> list[str]:
    return sorted(port.name for port in catalogue_on(date.max).ports.values())
