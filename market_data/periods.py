"""A period's dates depend on its series: the survey splits February after the 14th."""

from catalogue.book import Catalogue
from catalogue.calculated import listed
from methodology.periods import Period, parse_period


def delivery_period(catalogue: Catalogue, code: str, label: str) -> Period:
    """A series that has left the catalogue takes the usual split."""
    period = parse_period(label)
    if period.kind == "half-month" and (series := catalogue.series.get(code)):
        for rule in listed(series).periods:
            if rule.kind == "half-months":
                return parse_period(label, february_split=rule.february_split)
    return period
