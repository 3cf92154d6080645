"""Reads the reference prices that a table quotes."""

from datetime import date, timedelta

from assessments.prices.quotations import Quotation, latest_quotations
from catalogue.book import Catalogue
from catalogue.definitions import Reference
from catalogue.layouts import Quoted, ReferenceGrid
from methodology.periods import periods_on
from methodology.rules import PeriodRule
from publishing.draft import Draft


def quotations_of(quoted: Quoted, draft: Draft) -> list[Quotation]:
    """None for a series that is the desk's own."""
    catalogue, on = draft.catalogue, read_on(quoted, draft)
    if quoted.code in draft.prices or not isinstance(catalogue.series[quoted.code], Reference):
        return []
    wanted = [(quoted.code, period) for period in front_periods(quoted, on, catalogue)]
    return list(latest(wanted, on, draft, quoted.unit or None).values())


def read_on(quoted: Quoted, draft: Draft) -> date:
    if quoted.day_before:
        return draft.catalogue.calendars[quoted.calendar].working_day_before(draft.date)
    return draft.date


def front_periods(quoted: Quoted, on: date, catalogue: Catalogue) -> list[str]:
    if quoted.count is None:
        return [""]
    calendar = catalogue.calendars[quoted.calendar] if quoted.calendar else None
    if futures := catalogue.find_reference(quoted.code).futures:
        return futures.front_months(on, catalogue.calendars[futures.calendar], quoted.count)
    last_month = on.replace(day=1) - timedelta(1)
    if calendar and on < calendar.working_day_after(last_month):
        on = last_month
    return [period.label for period in periods_on(PeriodRule(quoted.periods, 1, quoted.count), on)]


def grid_quotations(layout: ReferenceGrid, draft: Draft) -> list[Quotation]:
    return list(latest([(code, "") for code in layout.codes()], draft.date, draft).values())


def latest(
    wanted: list[tuple[str, str]], on: date, draft: Draft, unit: str | None = None
) -> dict[tuple[str, str], Quotation]:
    calendar = draft.catalogue.calendars[draft.report.schedule.calendar]
    return latest_quotations(
        draft.catalogue, wanted, on, calendar=calendar, unit=unit, stored=draft.stored
    )
