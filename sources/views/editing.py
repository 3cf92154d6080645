"""Adding a company, and changing what the desk knows of it."""

from functools import partial
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts.access import Request, allow
from accounts.models import OVERSEERS, STAFF, Role, User
from accounts.selectors import people_with
from common.form_pages import sent
from common.forms import refusal_as_message
from sources.forms import companies as forms
from sources.models import Company, Submitter
from sources.selectors import lookalikes
from sources.services import companies, merging, submitters
from sources.views.pages import company_at, company_url, form_page


@allow(*STAFF)
def add(request: Request) -> HttpResponse:
    def add_company(*, distinct: bool, **details: Any) -> Company:
        return companies.add_company(**details)

    return form_page(
        request,
        forms.NewCompanyForm(*sent(request)),
        add_company,
        title="Add a company",
        button="Add it",
        done="Added as pending. What it says counts once it is verified.",
        back=reverse("sources"),
        then=lambda company: reverse("verify-company", args=[company.pk]),
    )


@allow(*STAFF)
def edit(request: Request, pk: int) -> HttpResponse:
    company = get_object_or_404(Company, pk=pk)
    initial = vars(company) | {"aliases": "\n".join(company.aliases)}
    return form_page(
        request,
        forms.EditCompanyForm(*sent(request), initial=initial),
        partial(companies.edit_company, company=company),
        title=f"Edit {company}",
        done="Saved.",
        back=company_url(company),
    )


@allow(*STAFF)
def set_parent(request: Request, pk: int) -> HttpResponse:
    company = company_at(pk)
    return form_page(
        request,
        forms.ParentForm(*sent(request), initial={"start_date": timezone.now().date()}),
        partial(companies.set_parent, company=company),
        title=f"Who owns {company}?",
        lead="Companies that share a parent are affiliates, and count as one source.",
        done="Ownership recorded.",
        back=company_url(company),
    )


@allow(*OVERSEERS)
def merge(request: Request, pk: int) -> HttpResponse:
    company = get_object_or_404(Company, pk=pk)
    likely = next(iter(lookalikes().get(pk, ())), None)
    return form_page(
        request,
        forms.MergeForm(*sent(request), initial={"into": likely}),
        partial(merging.merge_companies, duplicate=company),
        title=f"Merge {company} into another company",
        lead="They become one source, for the past too, and keep all their history. A suspension "
        "of either holds for both; otherwise a verification of either does. It cannot be undone.",
        button="Merge",
        done="Merged.",
        back=company_url(company),
        then=company_url,
    )


@allow(*OVERSEERS)
def tie_submitter(request: Request, pk: int) -> HttpResponse:
    company = company_at(pk)
    tied = set(Submitter.objects.exclude(company=None).values_list("user", flat=True))
    free = [user for user in people_with(Role.SUBMITTER) if user.pk not in tied]
    return form_page(
        request,
        forms.SubmitterForm(*sent(request), users=free),
        partial(submitters.tie_submitter, company=company),
        title=f"Tie a submitter to {company}",
        lead="They will be able to send this company's deals, and to read them back.",
        button="Tie",
        done="Tied.",
        back=company_url(company),
    )


@allow(*OVERSEERS)
@require_POST
def untie_submitter(request: Request, pk: int, user_pk: int) -> HttpResponse:
    company, user = company_at(pk), get_object_or_404(User, pk=user_pk)
    with refusal_as_message(request):
        submitters.untie_submitter(
            actor=request.user, now=timezone.now(), user=user, company=company
        )
        messages.success(request, f"{user} no longer submits for {company}.")
    return redirect(company_url(company))
