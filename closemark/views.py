from django.contrib.auth.decorators import login_not_required
from django.db import DatabaseError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.utils import timezone

from accounts.access import Request
from closemark.navigation import menu_for
from jobs.outbox import worker_is_alive


def home(request: Request) -> HttpResponse:
    menu = menu_for(request.user, request.path)
    return redirect(menu[0]["url"] if menu else "account")


@login_not_required
def health(request: HttpRequest) -> HttpResponse:
    try:
        state = {"database": True, "worker": worker_is_alive(timezone.now())}
    except DatabaseError:
        state = {"database": False, "worker": False}
    return JsonResponse(state, status=200 if all(state.values()) else 503)
