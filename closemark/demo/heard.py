"""A line of shorthand, recorded as the heard box would record it."""

from datetime import date, datetime

from assessments.day import Day
from assessments.heard.services import record_heard
from closemark.demo import cast as names
from closemark.demo.cast import Cast
from closemark.demo.evidence import MARKET
from closemark.demo.talk import Talk
from market_data.heard.chat import Message
from sources.selectors import find_company


def add_heard_line(cast: Cast, on: date, now: datetime) -> None:
    """An indication, so that it moves no proposal."""
    market = Day(on, now).market(MARKET)
    talk = Talk(market.series, on, market.window.opens_after, now)
    period = talk.periods[-1]
    terms = talk.deal(period)
    text = f"{market.series.name} {period} indicative bid {terms.price}"
    who = find_company(names.BUYERS[0])
    record_heard(actor=cast["reporter"], now=now, message=Message(text), who=who, key="")
