"""How far a watched price has moved, leaving out any non-market adjustment."""

from collections.abc import Mapping
from datetime import date, timedelta

from assessments.adjustments.steps import Steps
from catalogue.definitions import Assessed, Series
from common.wording import Change, change, counterpart
from market_data.front import delivery
from market_data.models import Price
from publishing.entitlements import Reader
from publishing.models import Article
from publishing.services.commentary import CONTRACT_METHODS

ByPeriod = Mapping[str, Price]


class Changes:
    """As an issue gives them, or n/a where only the issue can."""

    def __init__(self, reader: Reader, dates: set[date]) -> None:
        self._reader, self._steps = reader, Steps()
        articles = Article.objects.filter(
            report__in=reader.catalogue.reports, date__in=dates, dropped=False
        )
        self._withheld = {
            (code, day)
            for codes, day in articles.values_list("without_change", "date")
            for code in codes
        }

    def of(self, series: Series, price: Price, latest: ByPeriod, earlier: ByPeriod) -> Change:
        before = earlier.get(counterpart(price.period, earlier))
        if isinstance(series, Assessed) and series.rules.method in CONTRACT_METHODS:
            settled = (*latest.values(), *earlier.values())
            before = next((each for each in settled if _adjoins(each, price)), None)
        if before is None or before.value is None or not self._compare(series, before, price):
            return change(None, None)
        step = self._steps.amount(series.code, before.date, price.date)
        return change(price.value, before.value + step)

    def _compare(self, series: Series, before: Price, price: Price) -> bool:
        code, unit_on = series.code, self._reader.timeline.unit_on
        if (code, price.date) in self._withheld:
            return False
        if unit_on(code, before.date) != unit_on(code, price.date):
            return False
        catalogue = self._reader.catalogue
        if isinstance(series, Assessed) or not self._steps.all or code not in catalogue.series:
            return True
        inputs = catalogue.in_order([code])
        return not any(self._steps.between(each, before.date, price.date) for each in inputs)


def _adjoins(earlier: Price, price: Price) -> bool:
    one, other = delivery(earlier.period), delivery(price.period)
    if one is None or other is None or earlier.value is None:
        return False
    return one.kind == other.kind and one.end + timedelta(1) == other.start
