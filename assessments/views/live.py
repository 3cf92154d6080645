"""Pages that keep up with colleagues' work. `static/js/live.js` is the other half."""

from functools import wraps
from http import HTTPStatus
from typing import Any

from django.db.models import Max
from django.http import HttpResponse
from django.http.response import HttpResponseBase

from accounts.access import Request, View
from audit.models import Entry


def live(view: View) -> View:
    """Every change is in the ledger, so a page drawn at its last entry is still right."""

    @wraps(view)
    def watched(request: Request, *args: Any, **kwargs: Any) -> HttpResponseBase:
        # A page that shows a refused form is left alone: it holds what was typed.
        if request.method == "GET":
            # Read before the page's data, so that a change in between is fetched again.
            stamp = str(Entry.objects.aggregate(last=Max("sequence"))["last"])
            if request.headers.get("X-Live") == stamp:
                return HttpResponse(status=HTTPStatus.NO_CONTENT)
            vars(request)["live_stamp"] = stamp
        return view(request, *args, **kwargs)

    return watched
