"""The subscriber's price alert."""

from datetime import datetime

from closemark.demo.cast import Cast
from closemark.demo.corrections import SERIES, SLIP
from market_data.models import Origin, Price
from publishing.mailing.alerts import add_alert


def set_alert(cast: Cast, now: datetime) -> None:
    """Just above the price that is about to be corrected, so that there is an alert to read."""
    published = Price.objects.filter(series=SERIES, origin=Origin.PUBLISHED, value__isnull=False)
    price = published.order_by("-date", "pk").first()
    if price and price.value:
        add_alert(actor=cast["subscriber"], now=now, series=SERIES, level=price.value + SLIP / 2)
