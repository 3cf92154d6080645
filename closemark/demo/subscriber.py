"""The subscriber's price alert and watchlist."""

from datetime import datetime

from catalogue.selectors import catalogue_on
from closemark.demo.cast import Cast
from closemark.demo.corrections import SERIES, SLIP
from market_data.models import Origin, Price
from publishing.mailing.alerts import add_alert
from publishing.portal.watchlist import watch


def set_alert(cast: Cast, now: datetime) -> None:
    """Just above the price that is about to be corrected, so that there is an alert to read."""
    published = Price.objects.filter(series=SERIES, origin=Origin.PUBLISHED, value__isnull=False)
    price = published.order_by("-date", "pk").first()
    if price and price.value:
        add_alert(actor=cast["subscriber"], now=now, series=SERIES, level=price.value + SLIP / 2)


def add_watchlist(cast: Cast, now: datetime) -> None:
    """Two headline prices of each report, and the price that was corrected."""
    reports = catalogue_on(now.date()).enabled_reports
    leading = [code for each in reports for code in each.headlines[:2] if code in each.series]
    for code in (*leading, SERIES):
        watch(actor=cast["subscriber"], now=now, series=code)
