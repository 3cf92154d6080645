"""For pages with several forms. Each form has a prefix, which it sends back as `do`."""

from collections.abc import Callable
from typing import Any, TypeVar

from django import forms
from django.utils import timezone

from accounts.access import Request
from common.forms import refusal_on

F = TypeVar("F", bound=forms.Form)


def form_for(request: Request, kind: type[F], prefix: str, **options: Any) -> F:
    sent = request.POST if request.POST.get("do") == prefix else None
    return kind(sent, prefix=prefix, **options)


def done(request: Request, form: forms.Form, service: Callable[..., Any], **more: Any) -> bool:
    """Hands a sent form to its service. A refusal goes on the form."""
    if form.is_valid():
        with refusal_on(form):
            service(actor=request.user, now=timezone.now(), **form.cleaned_data, **more)
            return True
    return False
