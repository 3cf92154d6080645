from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_POST

from accounts.access import Request, allow
from accounts.models import Role, User
from common.forms import refusal_on
from publishing.entitlements import Reader
from publishing.mailing import choices
from publishing.mailing.alerts import add_alert, alerts_of, remove_alert
from publishing.mailing.forms import AlertForm, ChoiceForm
from publishing.mailing.message import STOPS
from publishing.models import Letter


@allow(Role.SUBSCRIBER)
def email_settings(request: Request) -> HttpResponse:
    user, now = request.user, timezone.now()
    choice = choices.choice_of(user)
    reports = {each.code: each.name for each in Reader(user, now.date()).reports()}
    initial = {
        "version": choice.version,
        "wanted": not choice.all_stopped,
        "reports": [code for code in reports if code not in choice.stopped_reports],
        "alerts": not choice.alerts_stopped,
    }
    form = ChoiceForm(request.POST or None, initial=initial, reports=reports)
    if form.is_valid():
        chosen = form.cleaned_data
        with refusal_on(form):
            choices.choose(
                actor=user,
                now=now,
                version=chosen["version"],
                stopped_reports={*choice.stopped_reports, *reports} - {*chosen["reports"]},
                alerts_stopped=not chosen["alerts"],
                all_stopped=not chosen["wanted"],
            )
            messages.success(request, "Your email settings are saved.")
            return redirect("email-settings")
    lead = _obstacle(user) or f"It goes to {user.email}. The desk's admin can change that."
    return render(request, "form.html", {"title": "Email settings", "lead": lead, "form": form})


@allow(Role.SUBSCRIBER)
def alerts(request: Request) -> HttpResponse:
    user, now = request.user, timezone.now()
    reader = Reader(user, now.date())
    watched = set(user.watches.filter(active=True).values_list("series", flat=True))
    form = AlertForm(
        request.POST or None, initial=request.GET.dict(), reader=reader, watched=watched
    )
    if form.is_valid():
        with refusal_on(form):
            add_alert(actor=user, now=now, **form.cleaned_data)
            messages.success(request, "The alert is set.")
            return redirect("alerts")
    theirs = reader.series()
    context = {
        "form": form,
        "alerts": [
            (each, reader.definition(each.code) if each.code in theirs else None)
            for each in alerts_of(user)
        ],
        "obstacle": _obstacle(user),
        "stopped": not choices.wants(choices.choice_of(user), Letter.Kind.ALERT, ""),
    }
    return render(request, "publishing/mailing/alerts.html", context)


@allow(Role.SUBSCRIBER)
@require_POST
def remove(request: Request, pk: int) -> HttpResponse:
    alert = get_object_or_404(request.user.price_alerts, pk=pk)
    remove_alert(actor=request.user, now=timezone.now(), alert=alert)
    return redirect("alerts")


@login_not_required
@csrf_exempt  # a mail program's one click has no cookie, and the token is the proof
def unsubscribe(request: HttpRequest, token: str) -> HttpResponse:
    """A GET changes nothing, as mail scanners follow every link."""
    if request.method == "POST":
        choices.unsubscribe(now=timezone.now(), token=token)
    user, kind, report = choices.read_token(token)
    choice = choices.choice_of(user)
    context = {
        "report": report,
        "what": None if kind == Letter.Kind.ISSUE else STOPS[kind],
        "stopped": not choices.wants(choice, kind, report),
        "corrections_go_on": kind != Letter.Kind.CORRECTION and not choice.all_stopped,
    }
    return render(request, "publishing/mailing/unsubscribe.html", context)


def _obstacle(user: User) -> str:
    if not user.email:
        return "You have no email address, so nothing can be sent. Ask the desk's admin to add one."
    return "" if settings.SENDS_EMAIL else "This desk has no mail server, so nothing is sent yet."
