"""What the pages that are one form share. Each app adds its own template and suggestions."""

from collections.abc import Callable
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils import timezone

from common.forms import refusal_on


def sent(request: HttpRequest) -> tuple[Any, Any]:
    """A form's data and files. Unlike `request.POST or None`, it binds a post that is empty."""
    return (request.POST, request.FILES) if request.method == "POST" else (None, None)


def submit(
    request: HttpRequest,
    form: forms.Form,
    service: Callable[..., Any],
    *,
    done: str,
    then: Callable[[Any], str],
) -> HttpResponse | None:
    """Gives the form's fields to the service, and goes to `then` of its result.

    None means that the form is to be shown, with any refusal on it.
    """
    if form.is_valid():
        with refusal_on(form):
            result = service(actor=request.user, now=timezone.now(), **form.cleaned_data)
            messages.success(request, done)
            return redirect(then(result))
    return None
