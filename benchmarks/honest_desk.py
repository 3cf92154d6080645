"""A seeded desk whose sources, markets and reporters are honest but far from alike."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta
from itertools import count
from math import exp, log
from random import Random
from typing import NamedTuple

from compliance.patterns.facts import Facts, Heard, Override

SUSPECT = 1  # the company, or the reporter, that a fault is planted in
TYPES = ["trader"] * 12 + ["producer"] * 11 + ["buyer"] * 13 + ["broker"] * 4
MARKETS, REPORTERS = 24, 4
FIRST_CLOSE = datetime(2025, 1, 6, 8, 30, tzinfo=UTC)


class Fault(NamedTuple):
    check: str = ""
    share: float = 0


@dataclass(frozen=True)
class Source:
    id: int
    type: str
    calls: float  # a day
    markets: list[int]
    buys: float  # the share of its dealing
    tells_buying: float  # the share of what it reports, which is never quite the same
    carelessness: float  # these two are added to log odds
    lateness: float


def shifted(rate: float, *shifts: float) -> float:
    return 1 / (1 + exp(-log(rate / (1 - rate)) - sum(shifts)))


class Desk:
    def __init__(self, seed: int, fault: Fault | None = None) -> None:
        self.random = random = Random(seed)
        self.fault = fault or Fault()
        self.ids = count(1)
        self.liquidity = [random.lognormvariate(0, 1) for _ in range(MARKETS)]
        self.murkiness = [random.gauss(0, 0.4) for _ in range(MARKETS)]
        self.close_habit = [random.gauss(0, 0.6) for _ in range(MARKETS)]
        self.strictness = [random.gauss(0, 0.25) for _ in range(REPORTERS)]
        self.optimism = [random.gauss(0, 0.2) for _ in range(REPORTERS)]
        self.sources = [self._source(id_, type_) for id_, type_ in enumerate(TYPES, 1)]
        self.dealers = [each for each in self.sources if each.type != "broker"]
        self.activity = [each.calls for each in self.dealers]
        self.trend = 0.0

    def days(self, number: int) -> list[Facts]:
        return [self._day(FIRST_CLOSE + timedelta(7 * (n // 5) + n % 5)) for n in range(number)]

    def _source(self, id_: int, type_: str) -> Source:
        random, is_broker = self.random, type_ == "broker"
        buys = {"producer": 0.02, "buyer": 0.97}.get(type_) or random.uniform(0.15, 0.85)
        calls = random.lognormvariate(1.2 if is_broker else -0.4, 0.7)
        if id_ == SUSPECT and self.fault.check:
            calls, buys = 1.5, 0.5
        return Source(
            id=id_,
            type=type_,
            calls=calls,
            markets=random.choices(range(MARKETS), self.liquidity, k=12 if is_broker else 4),
            buys=buys,
            tells_buying=shifted(buys, random.gauss(0, 0.4)),
            carelessness=random.gauss(0, 0.5),
            lateness=random.gauss(0.9 if is_broker else 0, 0.5),
        )

    def _day(self, close: datetime) -> Facts:
        random = self.random
        self.trend = 0.8 * self.trend + random.gauss(0, 0.6)
        turmoil = random.gauss(0, 0.4)
        heard = [
            row
            for source in self.sources
            for _ in range(sum(random.random() < source.calls / 10 for _ in range(10)))
            for row in self._call(source, close, turmoil)
        ]
        moved = (market for market in range(MARKETS) if random.random() < 0.2)
        return Facts(heard, [self._override(market, close.date(), heard) for market in moved])

    def _call(self, source: Source, close: datetime, turmoil: float) -> Iterator[Heard]:
        """One to four rows, which share their time and tend to share their fate."""
        random = self.random
        market = random.choice(source.markets)
        reporter = self._reporter(market)
        rushed = shifted(0.1, source.lateness, self.close_habit[market], turmoil)
        at_close = random.random() < self._rate("bunching", source.id, rushed)
        minutes = random.uniform(0, 10) if at_close else random.uniform(10.1, 480)
        time = close - timedelta(minutes=minutes)
        doubts = (source.carelessness, self.murkiness[market], self.strictness[reporter - 1])
        doubtful = shifted(0.07, *doubts, turmoil, random.gauss(0, 0.8))
        for _ in range(random.choice((1, 1, 2, 2, 3, 4))):
            kind, buyer, seller = self._parties(source)
            excluded = random.random() < self._rate("exclusions", source.id, doubtful)
            yield Heard(
                id=next(self.ids),
                date=close.date(),
                market=str(market),
                company=source.id,
                company_type=source.type,
                reporter=reporter,
                kind=kind,
                buyer=buyer,
                seller=seller,
                time=time,
                received=time,
                close=close,
                excluded_for=("unconfirmed",) if excluded else (),
            )

    def _parties(self, source: Source) -> tuple[str, int | None, int | None]:
        """A broker tells of a client. A deal names the other side too."""
        random = self.random
        party, buys = source, self._rate("one-sided", source.id, source.tells_buying)
        if source.type == "broker":
            [party] = random.choices(self.dealers, self.activity)
            buys = party.buys
        buying = random.random() < buys
        if random.random() > 0.2:
            return ("bid", party.id, None) if buying else ("offer", None, party.id)
        others = [each for each in self.dealers if each is not party]
        weights = [each.calls * (1 - each.buys if buying else each.buys) for each in others]
        [other] = random.choices(others, weights)
        return ("deal", party.id, other.id) if buying else ("deal", other.id, party.id)

    def _override(self, market: int, on: date, heard: list[Heard]) -> Override:
        reporter = self._reporter(market)
        honest = shifted(0.5, self.trend, self.optimism[reporter - 1])
        up = self.random.random() < self._rate("overrides", reporter, honest)
        pulls: dict[int, int] = {}
        for row in heard:
            if row.market == str(market) and not row.excluded_for:
                side = {"bid": -1, "offer": 1}.get(row.kind) or self.random.choice((-1, 1))
                pulls[row.company] = pulls.get(row.company, 0) + (side if up else -side)
        return Override(
            id=next(self.ids),
            date=on,
            market=str(market),
            reporter=reporter,
            up=up,
            towards=tuple(company for company, pull in pulls.items() if pull > 0),
            away_from=tuple(company for company, pull in pulls.items() if pull < 0),
        )

    def _reporter(self, market: int) -> int:
        """Each market has its own, and a deputy for one time in ten."""
        return (market + (self.random.random() < 0.1)) % REPORTERS + 1

    def _rate(self, check: str, subject: int, honest: float) -> float:
        return self.fault.share if (check, subject) == (self.fault.check, SUSPECT) else honest
