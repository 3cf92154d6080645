"""What `Draft.obstacles` refuses an issue for, step by step, each with the page that cures it."""

from datetime import date

from django.urls import reverse

from assessments.board.to_do import Task, before_signing
from assessments.day import Day
from catalogue.reports import Report
from catalogue.timetable import is_issue
from publishing import coverage
from publishing.models import Article


def blockers(day: Day, report: Report) -> list[Task]:
    catalogue, on = day.catalogue, day.date
    tasks = before_signing(day.markets(catalogue.markets_of(report)), report.code)
    if not is_issue(catalogue, report, on):
        return tasks
    if too_soon := list(coverage.too_soon(catalogue, report, on, day.now)):
        waiting = coverage.unpublished_days(catalogue, report, on)
        schedule = reverse("publishing-schedule")
        url = reverse("board", args=[report.code, waiting[0]]) if waiting else schedule
        tasks.append(Task("too soon", " ".join(too_soon), url, "warn"))
    return tasks + commentary_tasks(report, on)


def commentary_tasks(report: Report, on: date) -> list[Task]:
    kept = Article.objects.filter(report=report.code, date=on, dropped=False).order_by("pk")
    articles = list(kept.values_list("pk", "headline", "approved_by"))
    if not articles:
        url = reverse("write-article", args=[report.code, on])
        return [Task("to write", "There is no commentary", url)]
    page = reverse("publish", args=[report.code, on])
    return [
        Task("to approve", f"“{headline}”", f"{page}#article-{pk}", "warn")
        for pk, headline, approved_by in articles
        if not approved_by
    ]
