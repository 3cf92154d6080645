from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from accounts.addresses import address_of
from accounts.visitors import TooMany
from common.forms import refusal_on
from compliance.forms.complaints import ComplaintForm
from compliance.models import Complaint, Policy
from compliance.services.intake import public_series, receive_complaint


@login_not_required
def complain(request: HttpRequest) -> HttpResponse:
    now, status = timezone.now(), 200
    sent = request.POST.copy() if request.method == "POST" else None
    initial = {name: request.GET.get(name) for name in ("series", "date")}
    form = ComplaintForm(sent, series=public_series(now), initial=initial)
    if sent and form.is_valid():
        with refusal_on(form):
            try:
                made = receive_complaint(now=now, address=address_of(request), **form.cleaned_data)
            except TooMany as refusal:
                sent["ticket"], status = refusal.ticket, refusal.status
                raise
            request.session["complaint"] = made.reference
            return redirect("complaint-received")
    context = {"form": form, "policy": Policy.current()}
    return render(request, "compliance/complain.html", context, status=status)


@login_not_required
def received(request: HttpRequest) -> HttpResponse:
    complaint = Complaint.objects.filter(pk=request.session.get("complaint", "")).first()
    if complaint is None:
        return redirect("complain")
    context = {"complaint": complaint, "policy": Policy.current()}
    return render(request, "compliance/received.html", context)
