"""Which alerts an edition sets off, and what each says."""

from collections.abc import Iterator
from decimal import Decimal
from functools import cache, partial

from django.db.models import Q, QuerySet

from common.templatetags.desk import price as digits
from common.wording import day_name, period_name
from market_data.front import front
from market_data.models import Origin, Price
from market_data.prices import current
from publishing.entitlements import Reader
from publishing.models import Edition, Letter, PriceAlert


def crossing(before: Decimal | None, after: Decimal | None, level: Decimal) -> str:
    """Reaching the level counts, and moving on from it does not count again."""
    if before is None or after is None:
        return ""
    if before < level <= after:
        return "risen to or above"
    return "fallen to or below" if before > level >= after else ""


def alerts_touched(edition: Edition) -> Iterator[tuple[PriceAlert, Price]]:
    """Each with the price that it watches, if this edition brought that out."""
    at = edition.published_at
    new = Price.objects.filter(date=edition.date, published_at=at, origin=Origin.PUBLISHED)
    alerts = PriceAlert.objects.filter(
        code__in=new.values("series"), removed_at=None, created_at__lte=at
    )
    watched = cache(partial(_watched, current(at).filter(date=edition.date)))
    for alert in alerts.select_related("user").order_by("pk"):
        price = watched(alert.code, alert.period)
        if price and (price.published_at, price.origin) == (at, Origin.PUBLISHED):
            yield alert, price


def alert_letter(
    alert: PriceAlert, price: Price, edition: Edition, reader: Reader
) -> Letter | None:
    """It quotes only prices that this reader may see."""
    if not reader.covers(alert.code, price.date):
        return None
    series, readable = reader.definition(alert.code), reader.prices({alert.code})
    known = current(price.published_at).filter(readable, series=alert.code)
    before = _last(known.filter(date__lt=price.date), alert)
    unit_on = partial(reader.timeline.unit_on, alert.code)
    if before and unit_on(before.date) != unit_on(price.date):
        before = None  # a change of unit is no move in the price
    if wrong := _superseded(price):
        news = _correction_news(before, wrong, price, alert.level)
    elif passed := crossing(before.value if before else None, price.value, alert.level):
        news = f"has {passed} {digits(alert.level)}"
    else:
        news = ""
    if not news:
        return None
    subject = f"{series.name} {news}"
    latest = _last(known.filter(date__gt=price.date), alert)
    quoted = {"Corrected" if wrong else "Now": price, "In place of": wrong}
    quoted |= {"Before": before, "Latest": latest}
    lines = [f"{name}: {_said(each, unit_on(each.date))}" for name, each in quoted.items() if each]
    return Letter(
        key=f"alert:{alert.pk}:{price.pk}",
        kind=Letter.Kind.ALERT,
        edition=edition,
        alert=alert,
        price=price,
        subject=subject,
        text="\n".join([f"{subject}.", "", *lines]),
    )


def _correction_news(before: Price | None, wrong: Price, right: Price, level: Decimal) -> str:
    start = before.value if before else None
    was, now = crossing(start, wrong.value, level), crossing(start, right.value, level)
    if was and not now:
        return f"has not {was} {digits(level)} after all, following a correction"
    passed = now or crossing(wrong.value, right.value, level)
    return f"has {passed} {digits(level)}, following a correction" if passed and not was else ""


def _superseded(price: Price) -> Price | None:
    same = Q(series=price.series, date=price.date, period=price.period)
    return Price.objects.filter(same, revision=price.revision - 1, origin=Origin.PUBLISHED).first()


def _watched(of_a_date: QuerySet[Price], code: str, period: str) -> Price | None:
    prices = of_a_date.filter(series=code)
    return prices.filter(period=period).first() if period else front(prices)


def _last(prices: QuerySet[Price], alert: PriceAlert) -> Price | None:
    """The latest with a value: an n/a between two prices hides no crossing."""
    valued = prices.filter(Q(period=alert.period) if alert.period else Q(), value__isnull=False)
    while day := valued.order_by("date").values_list("date", flat=True).last():
        price = _watched(prices.filter(date=day), alert.code, alert.period)
        if price and price.value is not None:
            return price
        valued = valued.filter(date__lt=day)
    return None


def _said(price: Price, unit: str) -> str:
    period = f" for {period_name(price.period)}" if price.period else ""
    return f"{digits(price.value)} {unit}{period}, on {day_name(price.date)}"
