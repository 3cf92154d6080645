"""A period's dates depend on its series: the survey splits February after the 14th."""

from catalogue.calculated import listed
from catalogue.definitions import Series
from market_data.front import delivery
from methodology.periods import Period, parse_period


def delivery_period(series: Series, label: str) -> Period | None:
    """None for a label with no dates, such as `spot`."""
    period = delivery(label)
    if period and period.kind == "half-month":
        for rule in listed(series).periods:
            if rule.kind == "half-months":
                return parse_period(label, february_split=rule.february_split)
    return period
