"""What the invented sources tell the desk on one day."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date, datetime, timedelta
from decimal import Decimal
from random import Random
from typing import Any

from catalogue.definitions import Assessed
from closemark.demo import cast
from closemark.demo.world import FUTURES, fair_price, quoted, settlement
from market_data.details import Details
from methodology.periods import assessed_periods

BUSY = ("lng-des-japan", "lng-des-india", "lng-des-spain", "lng-des-argentina")
QUOTED_ON_A_QUIET_DAY = 0.12
QUOTED_WITH_NOTHING_TO_FOLLOW = 0.45
WORKING_HOURS = timedelta(hours=6)
# Each day shows every key. These markets' last periods go unquoted, so that they fall back.
INTERPOLATED, BY_SPREAD, ON_FUNDAMENTALS = "lng-des-japan", "lng-des-taiwan", "lng-des-kuwait"
# The other reports' markets that see a deal each day, and its size.
TRADED = {
    "survey-des-japan-korea-taiwan": Decimal(150_000),
    "survey-des-india": Decimal(145_000),
    "survey-des-iberia": Decimal(140_000),
    "jet-cif-nwe": Decimal(27_000),
    "jet-fob-singapore": Decimal(200_000),
}


class Talk:
    def __init__(self, series: Assessed, on: date, opens: datetime, ends: datetime) -> None:
        self.series = series
        self.on = on
        self.start = max(opens, ends - WORKING_HOURS)
        self.length = ends - self.start
        self.periods = [period.label for period in assessed_periods(series.rules, on)]
        self.random = Random(f"{series.code} {on}")

    def of_the_day(self, *, first_day: bool = False) -> Iterator[Details]:
        """A `first_day`, with no history to fall back on, is quoted throughout."""
        code = self.series.code
        unquoted = code in (INTERPOLATED, BY_SPREAD, ON_FUNDAMENTALS)
        for period in self.periods[:-1] if unquoted else self.periods:
            if first_day or code in BUSY or self.random.random() < self._chance_of_a_quote():
                yield from self.two_way(period)
        if code in BUSY and (code == BUSY[0] or self.random.random() < 0.6):
            yield self.deal(self.periods[1 if code == BUSY[0] else 0])
        if code == BY_SPREAD:
            basis = f"{INTERPOLATED}:{self.periods[-1]}"
            yield self._row("spread", self.periods[-1], Decimal("-0.12"), cast.BROKERS, basis=basis)
        if code in BUSY:
            yield self._doubtful()

    def in_brief(self) -> Iterator[Details]:
        """Enough for a value in every period, with now and then a deal."""
        for period in self.periods:
            if self.series.rules.method == "survey":
                price = quoted(self.series, self._fair(period) * self.random.uniform(0.998, 1.002))
                yield self._row("view", period, price, cast.BUYERS + cast.SELLERS + cast.BROKERS)
            else:
                yield from map(self._as_traded, self.two_way(period))
        if self.series.code in TRADED:
            yield self._as_traded(self.deal(self.periods[0], volume=TRADED[self.series.code]))

    def _as_traded(self, row: Details) -> Details:
        """At a premium to the front month, in a market that trades against futures."""
        basis = self.series.rules.premium_to
        if basis not in FUTURES or row.price is None:
            return row
        cents = 100 if self.series.unit.startswith("USc") else 1
        premium = quoted(self.series, float(row.price - cents * settlement(basis, "", self.on)))
        return replace(row, price=premium, basis=basis)

    def _chance_of_a_quote(self) -> float:
        """A market with nothing to follow would stand still without quotes."""
        follows = self.series.rules.related or self.series.netback
        return QUOTED_ON_A_QUIET_DAY if follows else QUOTED_WITH_NOTHING_TO_FOLLOW

    def two_way(self, period: str) -> Iterator[Details]:
        fair = self._fair(period)
        wide = float(self.series.rules.wide_spread or fair / 200)
        bid = quoted(self.series, fair - wide * self.random.uniform(0.2, 0.45))
        offer = quoted(self.series, fair + wide * self.random.uniform(0.2, 0.45))
        checked: dict[str, Any] = {"firm": True, "checked_with": self.random.choice(cast.BROKERS)}
        if self.series.code in BUSY:
            checked |= {"volume": self._cargo(), "port": self._port(), "contact": cast.CONTACT}
        yield self._row("bid", period, bid, cast.BUYERS + cast.TRADERS[:1], **checked)
        yield self._row("offer", period, offer, cast.SELLERS + cast.TRADERS[1:], **checked)

    def deal(self, period: str, *, away: float = 0, **more: Any) -> Details:
        buyer, seller = self.random.choice(cast.BUYERS), self.random.choice(cast.SELLERS)
        price = quoted(self.series, self._fair(period) + away + self.random.uniform(-0.01, 0.01))
        terms = {"buyer": buyer, "seller": seller, "confirmed": True}
        terms |= {"volume": self._cargo(), "port": self._port(), "contact": cast.CONTACT}
        return self._row("deal", period, price, (buyer, seller, *cast.BROKERS), **terms | more)

    def disputed_deal(self) -> Details:
        return self.deal(self.periods[-2], away=-0.45, flags="disputed")

    def _doubtful(self) -> Details:
        """Something for screening to catch."""
        period = self.periods[0]
        match (self.on.toordinal() + BUSY.index(self.series.code)) % 6:
            case 0 | 3:
                return self.disputed_deal()
            case 1:
                return self.deal(period, away=-0.6, buyer=cast.SUBSIDIARY, seller=cast.PARENT)
            case 2:
                return self.deal(self.periods[-2], flags="sleeve")
            case 4:
                return replace(next(self.two_way(period)), firm=False, checked_with="")
        return replace(self.deal(period, away=0.3), source=cast.UNVERIFIED, contact="")

    def _cargo(self) -> Decimal:
        return Decimal(self.random.randrange(140, 175, 5) * 1000)

    def _port(self) -> str:
        rules = self.series.rules
        return rules.basis_port or next(iter(rules.ports), "")

    def _fair(self, period: str) -> float:
        series = self.series
        return fair_price(series.code, series.region, period, self.on, series.unit)

    def _row(
        self, kind: str, period: str, price: Decimal, sources: tuple[str, ...], **more: Any
    ) -> Details:
        time = self.start + self.length * self.random.uniform(0.05, 0.95)
        return Details(
            series=self.series.code,
            kind=kind,
            period=period,
            price=price,
            source=self.random.choice(sources),
            time=time.replace(microsecond=0),
            **more,
        )
