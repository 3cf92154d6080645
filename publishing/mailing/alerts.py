"""A subscriber's price alerts."""

from datetime import datetime
from decimal import Decimal

from django.db.models import QuerySet

from accounts.access import require
from accounts.models import Role, User
from audit import ledger
from catalogue.definitions import Reference
from common.refusals import Forbidden, Refusal
from common.transactions import writing
from market_data.models import Price
from methodology.errors import MethodologyError
from methodology.periods import parse_period
from publishing.entitlements import Reader
from publishing.models import PriceAlert

MOST = 200


def alerts_of(user: User) -> QuerySet[PriceAlert]:
    return user.price_alerts.filter(removed_at=None).order_by("code", "period", "pk")


@writing()
def add_alert(
    *, actor: User, now: datetime, series: str, level: Decimal, period: str = ""
) -> PriceAlert:
    require(actor, Role.SUBSCRIBER)
    reader = Reader(actor, now.date())
    found = reader.find_series(series)
    if isinstance(found, Reference):
        raise Refusal("Alerts are for the prices that this desk publishes.", field="series")
    _require_period(period, Price.objects.filter(reader.prices({found.code}), series=found.code))
    standing = list(alerts_of(actor))
    if (found.code, period, level) in [(each.code, each.period, each.level) for each in standing]:
        raise Refusal("You have this alert already.", field="level")
    if len(standing) >= MOST:
        raise Refusal(f"You have {MOST} alerts, which is the most. Remove one first.")
    alert = PriceAlert(user=actor, code=found.code, period=period, level=level, created_at=now)
    return ledger.save(alert, "alert.added", actor=actor, now=now)


@writing()
def remove_alert(*, actor: User, now: datetime, alert: PriceAlert) -> None:
    alert = PriceAlert.objects.get(pk=alert.pk)
    if alert.user != actor:
        raise Forbidden("Only its holder can remove an alert.")
    if alert.removed_at is None:
        alert.removed_at = now
        ledger.save(alert, "alert.removed", actor=actor, now=now)


def _require_period(period: str, prices: QuerySet[Price]) -> None:
    """A period that is still to be published will do, but a mistyped one would never fire."""
    if period and not prices.filter(period=period).exists():
        try:
            parse_period(period)
        except MethodologyError as error:
            raise Refusal(str(error), field="period") from None
