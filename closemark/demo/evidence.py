"""Confirmations, flags and a back office's deals, on the date in progress."""

from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal

from assessments.day import Day
from assessments.services import confirmations, flags, origins
from closemark.demo import cast as names
from closemark.demo.cast import Cast
from closemark.demo.talk import BUSY, Talk
from common.transactions import writing
from market_data.details import Details
from market_data.models import Observation
from market_data.services.observations import record

MARKET = BUSY[2]


@writing()
def add_evidence(cast: Cast, on: date, now: datetime) -> None:
    """One deal confirmed, one that the sides report differently, and one that compliance doubts."""
    market = Day(on, now).market(MARKET)
    talk = Talk(market.series, on, market.window.opens_after, now)
    reporter = cast["reporter2"]

    def heard(details: Details) -> Observation:
        observation = record(actor=reporter, now=now, details=details)
        origins.link_to_call(actor=reporter, now=now, observation=observation)
        return observation

    def deal(buyer: str, seller: str) -> Details:
        terms = talk.deal(talk.periods[-1], buyer=buyer, seller=seller, confirmed=None)
        return replace(terms, source=buyer)

    agreed = deal(names.BUYERS[0], names.SUBMITTING)
    sent = record(actor=cast["submitter"], now=now, details=replace(agreed, source="", contact=""))
    confirmations.attach_report(actor=reporter, now=now, deal=sent, report=heard(agreed))

    differing = deal(names.BUYERS[1], names.SELLERS[1])
    assert differing.price is not None
    other_side = replace(
        differing, source=differing.seller, price=differing.price + Decimal("0.05")
    )
    confirmations.attach_report(
        actor=reporter, now=now, deal=heard(differing), report=heard(other_side)
    )

    doubted = heard(replace(deal(names.BUYERS[2], names.SELLERS[2]), confirmed=True))
    note = "The seller is not known to have a cargo for these dates."
    flags.raise_flag(
        actor=cast["compliance"], now=now, observation=doubted, word="unusual", note=note
    )
