"""The heading that a report's board, sign-off and publishing pages share."""

from typing import Any

from assessments.day import Day
from catalogue.reports import Report
from catalogue.timetable import DAY, editions_from, is_issue, is_scheduled, require_edition


def day_context(day: Day, report: Report) -> dict[str, Any]:
    """What `assessments/day_heading.html` needs."""
    catalogue, on = day.catalogue, day.date
    require_edition(catalogue, report, on)
    regions = {code: catalogue.regions[code] for code in catalogue.regions_of(report)}
    return {
        "day": day,
        "report": report,
        "on": on,
        "now": day.now,
        "data_only": not is_issue(catalogue, report, on),
        "earlier": next(editions_from(catalogue, report, on - DAY, -DAY)),
        "later": next(editions_from(catalogue, report, on + DAY)),
        "region_tabs": [
            (code, region.name)
            for code, region in regions.items()
            if is_scheduled(catalogue, region.schedule, on)
        ],
    }
