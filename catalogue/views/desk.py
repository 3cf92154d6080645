from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import Role
from catalogue.forms.desk import DeskForm
from catalogue.models import Desk
from catalogue.services import describe_desk
from common.forms import refusal_on


@allow(Role.EDITOR)
def describe(request: Request) -> HttpResponse:
    stored = Desk.objects.values("version", *Desk.described_by).get()
    form = DeskForm(request.POST or None, initial=dict(stored))
    if form.is_valid():
        with refusal_on(form):
            describe_desk(actor=request.user, now=timezone.now(), **form.cleaned_data)
            messages.success(request, "The desk's details are saved.")
            return redirect("catalogue")
    lead = "The name heads each new issue. The contacts are on the public pages."
    return render(request, "form.html", {"title": "The desk", "lead": lead, "form": form})
