"""One of each pattern, planted for compliance to find."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date, datetime, timedelta
from decimal import Decimal
from itertools import islice

from assessments.market import Market
from assessments.prices.netbacks import Netbacks
from catalogue.selectors import catalogue_on
from closemark.demo import talk
from closemark.demo.cast import BROKERS, SUBSIDIARY, TRADERS, Cast
from closemark.demo.world import fair_price, rounded
from market_data.details import Details
from market_data.services.observations import record
from methodology.inputs import Decision, Window
from methodology.periods import assessed_periods
from sources.models import Channel, Exchange
from sources.selectors import find_company
from sources.services import companies, log, verification
from sources.standing import Standings

EXCLUDED = SUBSIDIARY  # its bids are never firm
BUNCHING = "Sanderling Trading"
ONE_SIDED = TRADERS[-1]  # it tells the desk only of its offers, while brokers see it bid
LEANING = "reporter2"
A_DAY = 3
NUDGE, UNIT = Decimal("0.01"), "$/MMBtu"
WIDE = 0.06  # behind the best quotes, so that no planted row sets a price


def plant(cast: Cast, on: date, windows: Mapping[str, Window], now: datetime) -> None:
    """Three of the patterns, on one past date."""
    spans = {
        code: (windows[code].opens_after, min(windows[code].closes_at, now))
        for code in talk.BUSY[:A_DAY]
    }
    _verify(cast, min(opens for opens, _ in spans.values()))
    for turn, (code, (opens, close)) in enumerate(spans.items()):
        earlier = close - min(close - opens, talk.WORKING_HOURS) * (0.9 - 0.2 * turn)
        last_minutes = close - timedelta(minutes=1 + 4 * turn)
        bid, offer = _quotes(code, on)
        seen = replace(bid, buyer=ONE_SIDED) if turn else replace(offer, seller=ONE_SIDED)
        for row in (
            replace(bid, source=EXCLUDED, time=earlier, firm=False, checked_with=""),
            replace(bid, source=BUNCHING, time=last_minutes),
            replace(seen, source=BROKERS[0], time=earlier),
            replace(offer, source=ONE_SIDED, time=earlier - timedelta(minutes=1)),
        ):
            record(actor=cast["reporter"], now=row.time or now, details=row)


def leaning_moves(markets: Sequence[Market]) -> dict[str, dict[str, Decision]]:
    """The decisions, by market, of a reporter who nudges a few prices up every day."""
    on = markets[0].date
    netbacks = Netbacks(catalogue_on(on), on, [market.series for market in markets])
    # Moving one of these would change another market's proposal.
    read = {other.code for market in markets for other in market.leans_on}
    read.update(code for market in markets for code in netbacks.inputs(market.code))
    atlantic = (m for m in markets if m.series.region != "asia" and m.series.rules.unit == UNIT)
    free = (market for market in atlantic if market.code not in read)
    moves = ((market.code, move) for market in free for move in islice(_nudges(market), 1))
    return dict(islice(moves, A_DAY))


def ask_and_answer(cast: Cast, now: datetime) -> None:
    """Gives the track record some replies to time."""
    for name, minutes in ((BROKERS[0], 4), (ONE_SIDED, 190), (EXCLUDED, None)):
        asked = now - timedelta(hours=4)
        turns = [(Exchange.QUESTION, asked, "Asked whether yesterday's offer is still there.")]
        if minutes:
            turns.append((Exchange.ANSWER, asked + timedelta(minutes=minutes), "It has gone."))
        for exchange, at, text in turns:
            log.log_communication(
                actor=cast["reporter"],
                now=at,
                channel=Channel.CALL,
                company=find_company(name),
                exchange=exchange,
                text=text,
            )


def _nudges(market: Market) -> Iterator[dict[str, Decision]]:
    for each in market.outcome.proposals:
        if each.value is None or each.derived:
            continue
        if each.best_offer is None or each.value + NUDGE <= each.best_offer:
            reason = "The market felt firmer towards the close."
            yield {each.period: Decision(each.value + NUDGE, each.key, reason)}


def _quotes(code: str, on: date) -> tuple[Details, Details]:
    series = catalogue_on(on).assessed[code]
    period = assessed_periods(series.rules, on)[0].label
    fair = fair_price(code, series.region, period, on)
    row = Details(series=code, period=period, firm=True, checked_with=BROKERS[1])
    return (
        replace(row, kind="bid", price=rounded(fair - WIDE)),
        replace(row, kind="offer", price=rounded(fair + WIDE)),
    )


def _verify(cast: Cast, now: datetime) -> None:
    actor = cast["reporter"]
    company = find_company(BUNCHING) or companies.add_company(
        actor=actor, now=now, name=BUNCHING, type="trader"
    )
    if not Standings({company.pk}).at(company.pk, now + timedelta(days=7)).verified:
        request = verification.request_verification(
            actor=actor,
            now=now,
            company=company,
            vouched_by="Two invented participants",
            viability_check="Its invented accounts were read.",
            activities=["physical-trading"],
            start_date=now.date(),
        )
        verification.approve_verification(actor=cast["editor"], now=now, verification=request)
