from django import forms
from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import OVERSEERS
from common.forms import DateField, refusal_on
from compliance.packs.making import make_pack
from publishing.downloads import download_of

LEAD = (
    "One zip for an auditor: a PDF, the data, rulings, signatures, methodology and proofs. "
    "A calculated series brings its components. Making one is recorded in the audit trail."
)


class PackForm(forms.Form):
    series = forms.CharField(max_length=100, help_text="Its code, such as lng-des-japan.")
    start = DateField(label="From")
    end = DateField(label="To")
    pseudonyms = forms.BooleanField(
        label="Give sources pseudonyms",
        help_text="This also withholds notes and the reasons for rulings, which may name them.",
        required=False,
        initial=True,
    )


@allow(*OVERSEERS)
def pack(request: Request) -> HttpResponse:
    on = request.GET.get("date")
    initial = {"series": request.GET.get("series"), "start": on, "end": on}
    form = PackForm(request.POST or None, initial=initial)
    if form.is_valid():
        with refusal_on(form):
            made = make_pack(actor=request.user, now=timezone.now(), **form.cleaned_data)
            return download_of(made.content, made.name.removesuffix(".zip"), "zip")
    context = {"title": "Evidence pack", "lead": LEAD, "form": form, "button": "Make the pack"}
    return render(request, "form.html", context)
