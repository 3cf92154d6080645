from datetime import timedelta

from catalogue.book import Catalogue
from catalogue.definitions import Assessed, Series
from common.refusals import Refusal
from methodology.periods import parse_period, periods_on
from methodology.rules import PeriodRule
from publishing.services.commentary import CONTRACT_METHODS

RULES = {
    "half-month": PeriodRule("half-months", 0, 0),
    "month": PeriodRule("months", 0, 0),
    "quarter": PeriodRule("quarters", 0, 0),
    "season": PeriodRule("seasons", 0, 0),
    "year": PeriodRule("years", 0, 0),
}


def is_contract_price(series: Series, catalogue: Catalogue) -> bool:
    """Or worked out from such prices alone, as a distribution indicator is."""
    if isinstance(series, Assessed):
        return series.rules.method in CONTRACT_METHODS
    inputs = catalogue.inputs_of(series)
    return bool(inputs) and all(is_contract_price(catalogue.series[c], catalogue) for c in inputs)


def find_contract_price(catalogue: Catalogue, code: str) -> Series:
    series = catalogue.find_series(code)
    if not is_contract_price(series, catalogue):
        raise Refusal(f"{series.code} is not a contract price. See: closemark prices {series.code}")
    return series


def period_before(label: str) -> str:
    period = parse_period(label)
    if period.kind not in RULES:
        return ""
    return periods_on(RULES[period.kind], period.start - timedelta(1))[0].label
