"""Answers 503 while the database cannot be used.

These are Django's last resort, so they also see what fails in middleware, and in the API.
"""

import sys

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.views import defaults

from common.outages import explain, outage_of

RETRY_AFTER_SECONDS = 10


def server_error(request: HttpRequest) -> HttpResponse:
    return _unavailable(request, sys.exc_info()[1]) or defaults.server_error(request)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    """Django takes any failure to save a session for the user's having signed out."""
    return _unavailable(request, exception) or defaults.bad_request(request, exception)


def _unavailable(request: HttpRequest, error: BaseException | None) -> HttpResponse | None:
    if not (outage := outage_of(error)):
        return None
    message = explain(outage)
    response: HttpResponse
    if request.path.startswith("/api/v1/"):
        response = JsonResponse({"detail": message, "field": None})
    elif request.headers.get("HX-Request"):
        response = HttpResponse(message, content_type="text/plain; charset=utf-8")
    else:  # without the request, whose menu would need the database
        response = HttpResponse(render_to_string("503.html", {"message": message}))
    response.status_code = 503
    response["Retry-After"] = RETRY_AFTER_SECONDS
    return response
