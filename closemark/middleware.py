"""What comes before everything else in a request."""

import logging
import secrets
import time

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from closemark import logs
from closemark.metrics import requests
from common.middleware import View

PROBES = ("/healthz", "/metrics")
METHODS = ("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS")

logger = logging.getLogger("closemark.requests")


def observed(get_response: View) -> View:
    """Logs and counts each request by its route. Its path and query can hold a name or a token."""

    def middleware(request: HttpRequest) -> HttpResponse:
        began, identity = time.perf_counter(), secrets.token_hex(8)
        before = logs.request_id.set(identity)
        try:
            response = get_response(request)
            response["X-Request-ID"] = identity
            _record(request, response.status_code, time.perf_counter() - began)
        finally:
            logs.request_id.reset(before)
        return response

    return middleware


def behind_proxy(get_response: View) -> View:
    def middleware(request: HttpRequest) -> HttpResponse:
        if request.path_info in PROBES:
            # Monitors call each machine by its own address, and neither answer uses the name.
            request.META["HTTP_HOST"] = "localhost"
        scheme = request.META.get("HTTP_X_FORWARDED_PROTO")
        if settings.SECURE_SSL_REDIRECT and not (settings.PROXIES and scheme == "http"):
            # Only the desk's own proxy can tell. To guess plain HTTP would redirect for ever.
            request.META["HTTP_X_FORWARDED_PROTO"] = "https"
        return get_response(request)

    return middleware


def _record(request: HttpRequest, status: int, seconds: float) -> None:
    method = request.method if request.method in METHODS else "other"
    route = _route(request)
    requests.count(method, route, status, seconds)
    facts = {"method": method, "route": route, "status": status, "seconds": round(seconds, 4)}
    logger.log(_level(route, status), "Request", extra=facts)


def _level(route: str, status: int) -> int:
    if status >= 500:
        return logging.ERROR
    is_routine = status < 400 and route in (*PROBES, settings.STATIC_URL)
    return logging.DEBUG if is_routine else logging.INFO


def _route(request: HttpRequest) -> str:
    if request.resolver_match:
        return f"/{request.resolver_match.route}"
    return settings.STATIC_URL if request.path_info.startswith(settings.STATIC_URL) else "none"
