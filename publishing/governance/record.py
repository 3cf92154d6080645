"""Answers the catalogue's questions: see catalogue.changing.record.DeskRecord.

Every process imports this as it starts, so whatever is slow to import is imported late.
"""

from collections.abc import Collection
from datetime import date, datetime

from django.db.models import Max, Min

from assessments.models import Assessment
from catalogue.changing.record import Run
from market_data.models import Observation, Price
from publishing.models import Edition


def runs() -> dict[str, Run]:
    rows = Edition.objects.values_list("report").annotate(Min("date"), Max("date"))
    return {report: Run(first, last) for report, first, last in rows}


def with_records(series: Collection[str]) -> set[str]:
    stores = (Observation.objects, Assessment.objects, Price.objects)
    return {code for code in series if any(each.filter(series=code).exists() for each in stores)}


def rehearse(
    *, series: Collection[str], reports: Collection[str], start: date, now: datetime
) -> None:
    from assessments.day import Day
    from catalogue.selectors import catalogue_on
    from catalogue.timetable import dates_from
    from publishing.draft import Draft
    from publishing.layout.issue import lay_out

    catalogue = catalogue_on(start)
    days: dict[date, Day] = {}
    for code in catalogue.assessed.keys() & set(series):
        schedule = catalogue.regions[catalogue.assessed[code].region].schedule
        on = next(dates_from(catalogue, schedule, start))
        days[on] = days.get(on) or Day(on, now)
        days[on].markets([catalogue.assessed[code]])
    for report in catalogue.enabled_reports:
        if report.code in reports:
            on = next(dates_from(catalogue, report.schedule, start))
            lay_out(Draft(report.code, on, now), preview=True)
