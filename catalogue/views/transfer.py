from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import STAFF, Role
from catalogue import transfer
from catalogue.forms.changes import ImportForm
from catalogue.views.pages import chosen_date
from common.forms import refusal_on


@allow(*STAFF)
def export(request: Request) -> HttpResponse:
    on = chosen_date(request) if request.GET.get("on") else None
    text = transfer.export_catalogue(actor=request.user, now=timezone.now(), on=on)
    headers = {"Content-Disposition": 'attachment; filename="catalogue.yaml"'}
    return HttpResponse(text, content_type="application/yaml; charset=utf-8", headers=headers)


@allow(Role.EDITOR)
def import_file(request: Request) -> HttpResponse:
    form = ImportForm(request.POST or None, request.FILES or None)
    if form.is_valid():
        with refusal_on(form):
            stated = dict(form.cleaned_data, content=form.cleaned_data["content"].read())
            change = transfer.import_catalogue(actor=request.user, now=timezone.now(), **stated)
            if change:
                return redirect("catalogue-change", change.pk)
            messages.info(request, "The file says what the catalogue says. Nothing to do.")
    lead = "Whatever differs becomes a proposal. An entry that the file leaves out stays as it is."
    context = {"title": "Import a catalogue", "lead": lead, "form": form, "button": "Put forward"}
    return render(request, "form.html", context)
