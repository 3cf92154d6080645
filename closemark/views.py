from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.db import Error
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.utils import timezone
from django.utils.crypto import constant_time_compare
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest
from prometheus_client.registry import Collector

from accounts.access import Request
from audit.keychecks import has_desk_keys
from closemark.checklist.landing import lands_on_it
from closemark.metrics import requests
from closemark.metrics.desk import DeskState
from closemark.navigation import menu_for
from jobs.outbox import worker_is_alive


def home(request: Request) -> HttpResponse:
    if lands_on_it(request.user):
        return redirect("checklist")
    menu = menu_for(request.user, request.path)
    return redirect(menu[0]["url"] if menu else "account")


@login_not_required
def health(request: HttpRequest) -> HttpResponse:
    try:
        state = {"database": True, "worker": worker_is_alive(timezone.now())}
        if not has_desk_keys():  # they were changed elsewhere after this process started
            state["keys"] = False
    except Error:
        state = {"database": False, "worker": False}
    return JsonResponse(state, status=200 if all(state.values()) else 503)


@login_not_required
def metrics(request: HttpRequest) -> HttpResponse:
    if not settings.METRICS_TOKEN:
        raise Http404
    given = request.headers.get("Authorization", "")
    if not constant_time_compare(given, f"Bearer {settings.METRICS_TOKEN}"):
        cure = "Send CLOSEMARK_METRICS_TOKEN, as Authorization: Bearer TOKEN\n"
        return HttpResponse(cure, "text/plain", 401, headers={"WWW-Authenticate": "Bearer"})
    sources: list[Collector] = [DeskState(timezone.now()), requests.ANSWERED, requests.DURATION]
    return HttpResponse(map(generate_latest, sources), CONTENT_TYPE_LATEST)
