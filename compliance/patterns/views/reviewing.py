from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import Role
from common.forms import refusal_on
from common.paging import newest_first
from common.wording import days_name
from compliance.patterns import reviews, schedule
from compliance.patterns.forms import ReviewForm
from compliance.patterns.models import PatternReview
from compliance.patterns.scan import Scan
from compliance.patterns.views.findings import chosen_span, note_viewing


@allow(Role.COMPLIANCE)
def listing(request: Request) -> HttpResponse:
    page = newest_first(request, PatternReview.objects.select_related("reviewed_by"))
    context = {"page": page, "due": schedule.due_date()}
    return render(request, "compliance/patterns/reviews.html", context)


@allow(Role.COMPLIANCE)
def record(request: Request) -> HttpResponse:
    start, end = chosen_span(request)
    scan = Scan(start, end)
    # A form that comes back shows the findings as they are now, and so stands for those.
    sent = request.POST.dict() | {"seen": scan.seen} if request.method == "POST" else None
    form = ReviewForm(sent, findings=scan.findings, initial={"seen": scan.seen})
    if form.is_valid():
        with refusal_on(form):
            review = reviews.record_review(
                actor=request.user,
                now=timezone.now(),
                start=start,
                end=end,
                seen=request.POST.get("seen", ""),
                conclusions=form.cleaned_data,
                summary=form.cleaned_data["summary"],
            )
            messages.success(request, "The review is recorded.")
            return redirect("pattern-review", review.pk)
    note_viewing(request, len(scan.findings))
    context = {
        "form": form,
        "title": f"Review patterns, {days_name(start, end)}",
        "lead": "Give a conclusion on each finding. A review cannot be changed afterwards.",
        "button": "Record the review",
        "back": reverse("patterns", query={"start": str(start), "end": str(end)}),
    }
    return render(request, "form.html", context)


@allow(Role.COMPLIANCE)
def detail(request: Request, pk: int) -> HttpResponse:
    review = get_object_or_404(PatternReview, pk=pk)
    note_viewing(request, len(review.findings))
    return render(request, "compliance/patterns/review.html", {"review": review})
