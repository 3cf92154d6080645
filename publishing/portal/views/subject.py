"""A series that the reader may not see looks like one that does not exist."""

from datetime import date
from typing import Any

from django.core.paginator import Page, Paginator
from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone

from accounts.access import Request
from catalogue.book import kind_of
from publishing.entitlements import Reader
from publishing.portal.lines import ROLLING, last_date, readable


class Subject:
    """The series that a page is about."""

    def __init__(self, request: Request, code: str) -> None:
        self.request = request
        self.reader = Reader(request.user, timezone.now().date())
        self.series = self.reader.find_series(code)
        self.latest = last_date(readable(self.reader, self.series.code))

    def periods(self, code: str = "") -> list[str]:
        """Those of a series' latest date."""
        stored = readable(self.reader, code or self.series.code)
        if (day := last_date(stored)) is None:
            return []
        return list(stored.filter(date=day).values_list("period", flat=True))

    def end(self, period: str) -> date:
        """Where a range ends unless they say: an expired period ends before its series."""
        own = readable(self.reader, self.series.code).filter(period=period)
        return (None if period in ROLLING else last_date(own)) or self.latest or self.reader.today

    def page(self, rows: list[Any]) -> Page:
        return Paginator(rows[::-1], 60).get_page(self.request.GET.get("page"))

    def show(self, tab: str, context: dict[str, Any]) -> HttpResponse:
        context |= {"series": self.series, "kind": kind_of(self.series), "tab": tab}
        status = 400 if context["form"].errors else 200
        return render(self.request, f"publishing/portal/{tab}.html", context, status=status)
