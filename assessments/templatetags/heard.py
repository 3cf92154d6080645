from typing import Any

from django import template

from accounts.models import RECORDERS, User
from catalogue.book import Catalogue
from market_data.details import Details

register = template.Library()


@register.filter
def may_record(user: object) -> bool:
    return isinstance(user, User) and user.has_role(*RECORDERS)


@register.inclusion_tag("assessments/heard/terms.html")
def terms(details: Details, catalogue: Catalogue) -> dict[str, Any]:
    market = catalogue.assessed[details.series]
    code, _, contract = details.basis.partition(":")
    zone = catalogue.regions[market.region].close.zone
    return {
        "row": details,
        "market": market,
        "basis": catalogue.series.get(code),
        "contract": contract,
        "time": details.time and f"{details.time:%d %b %H:%M} {details.time.tzinfo or zone}",
    }
