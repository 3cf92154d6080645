"""An invented non-market adjustment, on which the desk is taking feedback."""

from datetime import datetime
from decimal import Decimal

from closemark.demo.cast import Cast
from publishing.adjustments import services


def add_adjustment(cast: Cast, now: datetime) -> None:
    adjustment = services.record_poll(
        actor=cast["reporter"],
        now=now,
        series="lng-des-mexico-east",
        amount=Decimal("-0.4"),
        poll="Six invented participants were asked. Five put the level about $0.40 too high.",
        reason="With little spot trade, the level has drifted above what buyers would pay.",
    )
    services.post_first_notice(
        actor=cast["editor"], now=now, adjustment=adjustment, version=adjustment.version
    )
