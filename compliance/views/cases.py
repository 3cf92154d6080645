from typing import Any

from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.utils import timezone

from accounts.access import Request
from compliance.models import Policy

PAGE_SIZE = 50


def case_lists(request: Request, cases: QuerySet[Any]) -> dict[str, Any]:
    """All that are open, the most pressing first, then a page of the closed."""
    closed = cases.exclude(closed_at=None).order_by("-closed_at", "pk")
    page = Paginator(closed, PAGE_SIZE).get_page(request.GET.get("page"))
    waiting = sorted(cases.filter(closed_at=None), key=lambda case: (case.due_date, case.pk))
    return {
        "cases": [*(waiting if page.number == 1 else []), *page],
        "page": page,
        "today": Policy.current().day_of(timezone.now()),
    }
