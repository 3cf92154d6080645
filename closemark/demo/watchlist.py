"""The subscriber follows two headline prices of each report, and the price that was corrected."""

from datetime import datetime

from catalogue.selectors import catalogue_on
from closemark.demo import corrections
from closemark.demo.cast import Cast
from publishing.portal.watchlist import watch


def add_watchlist(cast: Cast, now: datetime) -> None:
    reports = catalogue_on(now.date()).enabled_reports
    leading = [code for each in reports for code in each.headlines[:2] if code in each.series]
    for code in (*leading, corrections.SERIES):
        watch(actor=cast["subscriber"], now=now, series=code)
