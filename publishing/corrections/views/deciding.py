"""The list of corrections, and the page on which one is decided and followed up."""

import msgspec
from django.contrib import messages
from django.db.models import Count, Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts.access import Request, allow
from accounts.models import STAFF, Role
from catalogue.definitions import Calculated
from catalogue.selectors import catalogue_on
from common.forms import refusal_as_message, refusal_on
from common.paging import newest_first
from publishing.corrections import selectors, services
from publishing.corrections.forms import DecisionForm, FindForm
from publishing.corrections.leaning import leaning_on
from publishing.corrections.plan import Plan
from publishing.corrections.preview import Preview
from publishing.models import Correction
from sources.mentions import hints_in


@allow(*STAFF)
def listing(request: Request) -> HttpResponse:
    asked = request.GET if "series" in request.GET else None
    form = FindForm(asked, initial={"on": request.GET.get("date")})
    if form.is_valid():
        with refusal_on(form):
            on = form.cleaned_data["on"]
            series = catalogue_on(on).find_series(form.cleaned_data["series"])
            return redirect("correct-price", series.code, on)
    unreviewed = Q(knock_ons__lapsed=False, knock_ons__reviewed_at=None)
    corrections = (
        Correction.objects.defer("preview")
        .select_related("proposed_by", "decided_by")
        .annotate(to_review=Count("knock_ons", filter=unreviewed))
    )
    known = catalogue_on(timezone.now().date()).live_series.values()
    context = {
        "page": newest_first(request, corrections),
        "form": form,
        "series": [each for each in known if not isinstance(each, Calculated)],
        "is_editor": request.user.has_role(Role.EDITOR),
    }
    return render(request, "publishing/corrections/list.html", context)


@allow(*STAFF)
def detail(request: Request, pk: int) -> HttpResponse:
    correction = get_object_or_404(Correction, pk=pk)
    preview = None
    if correction.state == Correction.State.PROPOSED:
        preview = Plan(correction).preview()
    elif correction.preview:
        preview = msgspec.json.decode(correction.preview, type=Preview)
    waiting = correction.state in (Correction.State.PROPOSED, Correction.State.APPROVED)
    knock_ons = selectors.knock_ons_of(correction)
    texts = [each.after for each in preview.texts] if preview else []
    context = {
        "correction": correction,
        "preview": preview,
        "waiting": waiting,
        "leaning": list(leaning_on(preview)) if preview and waiting else [],
        "names": hints_in(" ".join([correction.wording, *texts])),
        "knock_ons": knock_ons,
        "to_review": any(not each.lapsed and not each.reviewed_at for each in knock_ons),
        "is_editor": request.user.has_role(Role.EDITOR),
        "is_proposer": request.user.pk == correction.proposed_by_id,
    }
    return render(request, "publishing/corrections/detail.html", context)


@require_POST
@allow(Role.EDITOR)
def decide(request: Request, pk: int) -> HttpResponse:
    correction = get_object_or_404(Correction, pk=pk)
    form = DecisionForm(request.POST)
    if not form.is_valid():
        messages.error(request, "That form could not be read. Send it again from this page.")
        return redirect("correction", pk)
    data = form.cleaned_data
    common = {"actor": request.user, "correction": correction, "version": data["version"]}
    with refusal_as_message(request):
        if data["action"] == "approve":
            services.approve(now=timezone.now(), seen=data["seen"], **common)
        else:
            service = services.decline if data["action"] == "decline" else services.withdraw
            service(now=timezone.now(), reason=data["reason"], **common)
    return redirect("correction", pk)


@require_POST
@allow(Role.EDITOR)
def review(request: Request, pk: int) -> HttpResponse:
    correction = get_object_or_404(Correction, pk=pk)
    ticked = request.POST.getlist("knock_on")
    versions = correction.knock_ons.values_list("pk", "version")
    with refusal_as_message(request):
        services.review(
            actor=request.user,
            now=timezone.now(),
            knock_ons={key: version for key, version in versions if str(key) in ticked},
            finding=request.POST.get("finding", ""),
        )
    return redirect("correction", pk)
