"""The last trading days of futures, as rules that the catalogue can state."""

from datetime import date, timedelta

from methodology.calendars import Calendar
from methodology.errors import MethodologyError
from methodology.periods import add_months, parse_period
from methodology.rules import Frozen


class MonthEnd(Frozen, frozen=True, tag="month-end", tag_field="kind"):
    """The `nth_last` business day of an earlier month."""

    months_before: int
    nth_last: int = 1
    # (month, day): if it is the business day before one of these, it is one earlier.
    not_eve_of: tuple[tuple[int, int], ...] = ()


class BeforeDay(Frozen, frozen=True, tag="before-day", tag_field="kind"):
    """So many business days before a day of the contract month, or of an earlier month."""

    day: int
    business_days: int
    months_before: int = 0
    step_back: bool = False  # if that day is no business day, count from the one before it


class BeforeMonth(Frozen, frozen=True, tag="before-month", tag_field="kind"):
    """So many business days before the nth calendar day before the contract month."""

    days: int
    business_days: int
    step_back: bool = False


class Changed(Frozen, frozen=True, tag="changed", tag_field="kind"):
    """One rule up to a contract month, and another from it."""

    from_month: str
    before: "ExpiryRule"
    after: "ExpiryRule"


ExpiryRule = MonthEnd | BeforeDay | BeforeMonth | Changed


def last_trading_day(rule: ExpiryRule, contract_month: str, calendar: Calendar) -> date:
    month = parse_period(contract_month)
    if month.kind != "month":
        raise MethodologyError(f"“{contract_month}” is not a contract month, such as 2017-03.")
    if isinstance(rule, Changed):
        changed = month.start >= parse_period(rule.from_month).start
        return last_trading_day(rule.after if changed else rule.before, contract_month, calendar)
    if isinstance(rule, MonthEnd):
        return _month_end(rule, month.start, calendar)
    if isinstance(rule, BeforeDay):
        day = add_months(month.start, -rule.months_before) + timedelta(rule.day - 1)
    else:
        day = month.start - timedelta(rule.days)
    extra = rule.step_back and not calendar.is_working_day(day)
    return calendar.add_working_days(day, -rule.business_days - extra)


def _month_end(rule: MonthEnd, contract: date, calendar: Calendar) -> date:
    following = add_months(contract, 1 - rule.months_before)
    last = calendar.add_working_days(following, -rule.nth_last)
    for month, day in rule.not_eve_of:
        feast = date(last.year + ((month, day) <= (last.month, last.day)), month, day)
        between = (last + timedelta(offset) for offset in range(1, (feast - last).days))
        if not any(calendar.is_working_day(other) for other in between):
            return calendar.working_day_before(last)
    return last
