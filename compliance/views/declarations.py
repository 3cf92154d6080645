from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import STAFF, Role
from common.paging import newest_first
from compliance.forms.staff import DisclosureForm, NoTradingForm, ReviewForm
from compliance.models import Declared, Policy
from compliance.selectors import declarations_for
from compliance.services.declarations import NO_TRADING, declare, review
from compliance.staffing import next_declarations
from compliance.views.acting import done, form_for


@allow(*STAFF)
def listing(request: Request) -> HttpResponse:
    yearly = form_for(request, NoTradingForm, "yearly")
    other = form_for(request, DisclosureForm, "other")
    if done(request, yearly, declare, kind=Declared.NO_TRADING) or done(request, other, declare):
        messages.success(request, "Declared. Compliance will review it.")
        return redirect("declarations")
    policy = Policy.current()
    everyone = next_declarations(policy)
    context = {
        "yearly": yearly,
        "other": other,
        "statement": NO_TRADING,
        "own_date": everyone[request.user],
        "everyone": everyone if request.user.has_role(Role.COMPLIANCE) else {},
        "page": newest_first(request, declarations_for(request.user)),
        "today": policy.day_of(timezone.now()),
    }
    return render(request, "compliance/declarations.html", context)


@allow(*STAFF)
def detail(request: Request, pk: int) -> HttpResponse:
    declaration = get_object_or_404(declarations_for(request.user), pk=pk)
    form = form_for(request, ReviewForm, "review")
    if done(request, form, review, declaration=declaration):
        return redirect("declarations")
    context = {"declaration": declaration, "form": form}
    return render(request, "compliance/declaration.html", context)
