"""Which assessed periods an observation belongs to."""

from calendar import monthrange

from methodology.inputs import Row
from methodology.periods import Period, parse_period, window
from methodology.rules import Rules


def reported_delivery(row: Row, rules: Rules) -> Period | None:
    """The delivery as the market agreed it: its dates, else its label."""
    if start := row.delivery_start or row.delivery_end:
        return window(start, row.delivery_end or start)
    return _named(row, rules)


def assessed_delivery(row: Row, rules: Rules) -> Period | None:
    """The same, unless the reporter has normalised its timing to a named period."""
    if row.adjustment is not None and row.period:
        return _named(row, rules)
    delivery = reported_delivery(row, rules)
    if delivery and rules.by_first_day and _gives_own_days(row, delivery, rules):
        return window(delivery.start, delivery.start)
    return delivery


def is_retimed(row: Row, rules: Rules) -> bool:
    """Whether an adjustment counts it in a period that does not hold its delivery."""
    reported, assessed = reported_delivery(row, rules), assessed_delivery(row, rules)
    if row.adjustment is None or not (row.period and reported and assessed):
        return False
    return not assessed.holds(reported.start if rules.by_first_day else reported.middle)


def _gives_own_days(row: Row, delivery: Period, rules: Rules) -> bool:
    """A month, or a label of the series' own window, only says roughly when a charter starts."""
    if row.delivery_start or row.delivery_end:
        return True
    own_length = rules.periods.last - rules.periods.first + 1
    return delivery.kind == "window" and delivery.days != own_length


def periods_of(
    delivery: Period | None, assessed: list[Period], rules: Rules, *, partly: bool = False
) -> list[Period]:
    """`partly` lets in a delivery that only overlaps, where whole deliveries come first."""
    if delivery is None:
        return []
    start, end = delivery.start, delivery.end
    if rules.whole_delivery_first:
        if partly:
            return [period for period in assessed if start <= period.end and period.start <= end]
        return [period for period in assessed if period.holds(start) and period.holds(end)]
    if rules.periods.kind == "half-months" and is_whole_month(delivery):
        return [period for period in assessed if delivery.holds(period.start)]
    middle = delivery.middle
    return [period for period in assessed if period.holds(middle)]


def _named(row: Row, rules: Rules) -> Period | None:
    if not row.period:
        return None
    return parse_period(row.period, february_split=rules.periods.february_split)


def is_whole_month(delivery: Period | None) -> bool:
    if delivery is None or delivery.start != delivery.end.replace(day=1):
        return False
    return delivery.end.day == monthrange(delivery.end.year, delivery.end.month)[1]
