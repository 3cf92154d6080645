"""What anyone may have: the desk's public keys and its latest checkpoint."""

from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from audit.keys import stored_keys
from audit.signing import latest_checkpoint

TEXT = "text/plain; charset=utf-8"


@login_not_required
@require_safe
def keys(request: HttpRequest) -> HttpResponse:
    context = {"keys": stored_keys(), "checkpoint": latest_checkpoint()}
    return render(request, "audit/keys.html", context)


@login_not_required
@require_safe
def key_file(request: HttpRequest) -> HttpResponse:
    if not (stored := stored_keys()):
        raise Http404
    return HttpResponse("".join(f"{key}\n" for key in stored), content_type=TEXT)


@login_not_required
@require_safe
def checkpoint(request: HttpRequest) -> HttpResponse:
    if not (latest := latest_checkpoint()):
        raise Http404
    return HttpResponse(latest.note, content_type=TEXT)
