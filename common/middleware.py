from collections.abc import Callable

from django.core.signals import request_started
from django.dispatch import receiver
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin

from common.outages import may_have_stored
from common.refusals import REFUSALS

View = Callable[[HttpRequest], HttpResponse]

POLICY = "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"


@receiver(request_started)
def _start_afresh(**signal: object) -> None:
    """A thread serves one request after another."""
    may_have_stored.set(False)


def private_pages(get_response: View) -> View:
    """Nothing on a page comes from elsewhere or runs inline, and no cache keeps a page."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        response.headers.setdefault("Content-Security-Policy", POLICY)
        response.headers.setdefault("Cache-Control", "private, no-store")
        return response

    return middleware


class RefusalMiddleware(MiddlewareMixin):
    """Explains a refusal that no view caught."""

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, REFUSALS):
            return None
        status = getattr(error, "status", 400)
        return render(request, "refused.html", {"message": str(error)}, status=status)
