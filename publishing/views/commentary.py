from datetime import date

from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts.access import Request, allow
from catalogue.selectors import catalogue_on
from common.forms import VersionedForm, pressed, refusal_as_message, refusal_on
from common.wording import day_name
from publishing.forms import ArticleEditForm, ArticleForm
from publishing.models import Article
from publishing.services import commentary
from publishing.services.commentary import WRITERS


@allow(*WRITERS)
def write(request: Request, report: str, on: date) -> HttpResponse:
    form = ArticleForm(request.POST or None)
    form.offer(commentary.contract_prices(report, on))
    back = reverse("publish", args=[report, on])
    if form.is_valid():
        with refusal_on(form):
            commentary.write_article(
                actor=request.user, now=timezone.now(), report=report, on=on, **form.cleaned_data
            )
            return redirect(back)
    lead = f"For {catalogue_on(on).find_report(report).name} of {day_name(on)}."
    context = {"title": "Write commentary", "lead": lead, "form": form, "back": back}
    return render(request, "form.html", context)


@allow(*WRITERS)
def edit(request: Request, pk: int) -> HttpResponse:
    article = get_object_or_404(Article, pk=pk)
    form = ArticleEditForm(request.POST or None, initial=vars(article))
    form.offer(commentary.contract_prices(article.report, article.date))
    back = reverse("publish", args=[article.report, article.date])
    if form.is_valid():
        with refusal_on(form):
            commentary.edit_article(
                actor=request.user, now=timezone.now(), article=article, **form.cleaned_data
            )
            return redirect(back)
    lead = "An editor who has had no hand in it must then approve it."
    context = {"title": "Edit commentary", "lead": lead, "form": form, "back": back}
    return render(request, "form.html", context)


@require_POST
@allow(*WRITERS)
def decide(request: Request, pk: int) -> HttpResponse:
    article = get_object_or_404(Article, pk=pk)
    form = VersionedForm(request.POST)
    services = {"approve": commentary.approve_article, "drop": commentary.drop_article}
    if form.is_valid():
        with refusal_as_message(request):
            service = services[pressed(request, *services)]
            service(actor=request.user, now=timezone.now(), article=article, **form.cleaned_data)
    return redirect("publish", article.report, article.date)
