"""Whether what a company says counts."""

from functools import partial

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts.access import Request, allow
from accounts.models import OVERSEERS, STAFF, Role
from common.form_pages import sent
from common.forms import refusal_as_message
from sources.forms import companies as forms
from sources.models import Outcome, Verification, VerificationPolicy
from sources.selectors import merged_ids
from sources.services import status, verification
from sources.views.pages import company_at, company_url, form_page


@allow(*STAFF)
def verify(request: Request, pk: int) -> HttpResponse:
    company = company_at(pk)
    approved = Verification.objects.filter(
        company__in=merged_ids(company), outcome=Outcome.APPROVED
    )
    last = approved.order_by("lapse_date").last()
    initial = {"start_date": timezone.now().date(), "activities": last and last.activities}
    term = VerificationPolicy.current().term
    return form_page(
        request,
        forms.VerificationForm(*sent(request), has_type=bool(company.type), initial=initial),
        partial(verification.request_verification, company=company),
        title=f"{'Renew' if last else 'Verify'} {company}",
        lead=f"An editor or compliance officer other than you approves this. It lasts {term}.",
        button="Send for approval",
        done="Sent for approval.",
        back=company_url(company),
    )


@allow(*OVERSEERS)
@require_POST
def approve(request: Request, pk: int) -> HttpResponse:
    found = get_object_or_404(Verification, pk=pk)
    with refusal_as_message(request):
        verification.approve_verification(
            actor=request.user, now=timezone.now(), verification=found
        )
        messages.success(request, f"Approved the verification of {found.company.current}.")
    return redirect("sources")


@allow(*OVERSEERS)
def decline(request: Request, pk: int) -> HttpResponse:
    found = get_object_or_404(Verification, pk=pk)
    return form_page(
        request,
        forms.ReasonForm(*sent(request)),
        partial(verification.decline_verification, verification=found),
        title=f"Decline the verification of {found.company.current}",
        button="Decline",
        done="Declined.",
        back=reverse("sources"),
    )


@allow(Role.COMPLIANCE)
def suspend(request: Request, pk: int) -> HttpResponse:
    company = company_at(pk)
    return form_page(
        request,
        forms.SuspensionForm(*sent(request)),
        partial(status.suspend, company=company),
        title=f"Suspend {company}",
        lead="What it says is still recorded, but does not count until compliance reinstates it.",
        button="Suspend",
        done="Suspended.",
        back=company_url(company),
    )


@allow(Role.COMPLIANCE)
def reinstate(request: Request, pk: int) -> HttpResponse:
    company = company_at(pk)
    return form_page(
        request,
        forms.ReasonForm(*sent(request)),
        partial(status.reinstate, company=company),
        title=f"Reinstate {company}",
        lead="It counts again from now, if its verification has not lapsed.",
        button="Reinstate",
        done="Reinstated.",
        back=company_url(company),
    )


@allow(*OVERSEERS)
def disregard_quotes(request: Request, pk: int) -> HttpResponse:
    company = company_at(pk)
    return form_page(
        request,
        forms.QuotesForm(*sent(request), initial={"start_date": timezone.now().date()}),
        partial(status.disregard_quotes, company=company),
        title=f"Disregard the quotes of {company}",
        lead="For a company that refused to deal at its own bid or offer. Its deals still count.",
        button="Disregard",
        done="Recorded.",
        back=company_url(company),
    )


@allow(*OVERSEERS)
def restore_quotes(request: Request, pk: int) -> HttpResponse:
    company = company_at(pk)
    return form_page(
        request,
        forms.QuotesForm(*sent(request), initial={"start_date": timezone.now().date()}),
        partial(status.restore_quotes, company=company),
        title=f"Restore the quotes of {company}",
        button="Restore",
        done="Recorded.",
        back=company_url(company),
    )
