"""What the sources' pages share."""

from collections.abc import Callable
from typing import Any

from django import forms
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils import timezone

from accounts.access import Request
from common.form_pages import submit
from sources import selectors
from sources.models import Company
from sources.services.access import record_viewing


def company_at(pk: int) -> Company:
    return get_object_or_404(Company, pk=pk).current


def company_url(company: Company) -> str:
    return reverse("company", args=[company.survivor_id])


def form_page(
    request: Request,
    form: forms.Form,
    service: Callable[..., Any],
    *,
    done: str = "",
    back: str,
    then: Callable[[Any], str] | None = None,
    **context: Any,
) -> HttpResponse:
    """Once the service has done its work, it goes back, or to `then` of the result."""
    if response := submit(request, form, service, done=done, then=then or (lambda _: back)):
        return response
    context |= {"form": form, "back": back, **_suggestions(request, form)}
    return render(request, "sources/form.html", context)


def _suggestions(request: Request, form: forms.Form) -> dict[str, Any]:
    """The names that its fields offer. That is a sight of sources in bulk."""
    wanted = {field.widget.attrs.get("list") for field in form.fields.values()}
    companies = selectors.company_names() if "companies" in wanted else []
    contacts = selectors.contact_names() if "contacts" in wanted else []
    handles = selectors.verified_handles().count() if "handle" in form.fields else 0
    if count := len(companies) + len(contacts) + handles:
        record_viewing(actor=request.user, now=timezone.now(), what="suggestions", count=count)
    return {"company_names": companies, "contact_names": contacts}
