from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts.access import Request, allow
from accounts.models import STAFF
from reminders import services


@allow(*STAFF)
def listing(request: Request) -> HttpResponse:
    waiting = request.user.reminders.filter(dismissed_at=None).order_by("-pk")
    return render(request, "reminders/list.html", {"reminders": waiting})


@require_POST
@allow(*STAFF)
def dismiss(request: Request, pk: int) -> HttpResponse:
    services.dismiss(actor=request.user, now=timezone.now(), reminder_id=pk)
    return redirect("reminders")
