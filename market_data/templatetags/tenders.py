from datetime import date
from typing import Any

from django import template

from catalogue.definitions import Assessed
from market_data.tenders import tenders_for

register = template.Library()


@register.inclusion_tag("market_data/parts/market_tenders.html")
def market_tenders(series: Assessed, on: date) -> dict[str, Any]:
    return {"tenders": tenders_for(series, on)}
