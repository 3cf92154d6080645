from collections.abc import Collection
from datetime import datetime

from accounts.access import require
from accounts.models import OVERSEERS, Role, User
from accounts.selectors import people_with, trained_markets
from audit import ledger
from catalogue.selectors import catalogue_on
from common.refusals import Refusal
from common.transactions import writing
from compliance import due
from compliance.models import Deputy
from compliance.training import market_names


@writing()
def name_deputy(*, actor: User, now: datetime, user: User, markets: Collection[str]) -> None:
    """In place of whoever was the deputy in each."""
    require(actor, *OVERSEERS)
    if not markets:
        raise Refusal("Choose the markets that they will cover.", field="markets")
    if user not in people_with(Role.REPORTER):
        raise Refusal("A deputy must be a reporter.", field="user")
    if untrained := set(markets) - trained_markets(user, now.date()):
        names = market_names(untrained, catalogue_on(now.date()))
        raise Refusal(f"{user} has no current training for: {names}.", field="user")
    named = Deputy.objects.in_bulk(markets, field_name="series")
    for code in sorted(set(markets)):
        deputy = named.get(code) or Deputy(series=code)
        if deputy.user_id != user.pk:
            deputy.user = user
            ledger.save(deputy, "deputy.named", actor=actor, now=now)
    due.refresh(due.staff.deputies, now)
