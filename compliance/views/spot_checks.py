from random import SystemRandom

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts.access import Request, allow
from accounts.models import Role
from common.forms import refusal_as_message
from common.paging import newest_first
from compliance.forms.staff import FindingForm
from compliance.models import Policy
from compliance.selectors import spot_checks_for
from compliance.services import spot_checks
from compliance.views.acting import done, form_for


@allow(Role.COMPLIANCE, Role.REPORTER)
def listing(request: Request) -> HttpResponse:
    policy = Policy.current()
    context = {
        "page": newest_first(request, spot_checks_for(request.user)),
        "policy": policy,
        "today": policy.day_of(timezone.now()),
    }
    return render(request, "compliance/spot_checks.html", context)


@allow(Role.COMPLIANCE)
@require_POST
def draw(request: Request) -> HttpResponse:
    with refusal_as_message(request):
        checks = spot_checks.draw(actor=request.user, now=timezone.now(), chance=SystemRandom())
        messages.success(request, f"Drew {len(checks)}.")
    return redirect("spot-checks")


@allow(Role.COMPLIANCE, Role.REPORTER)
def detail(request: Request, pk: int) -> HttpResponse:
    check = get_object_or_404(spot_checks_for(request.user), pk=pk)
    form = form_for(request, FindingForm, "finding")
    if done(request, form, spot_checks.record_finding, check=check):
        return redirect("spot-checks")
    return render(request, "compliance/spot_check.html", {"check": check, "form": form})
