"""One published correction, with its notice and its revised issue."""

from datetime import datetime
from decimal import Decimal

from closemark.demo.cast import Cast
from jobs import outbox
from publishing.corrections import selectors, services
from publishing.corrections.plan import Plan
from publishing.corrections.values import Figures
from publishing.models import Correction, Edition

SERIES = "lng-reload-spain"  # no other report shows it, so there is one issue to render
SLIP = Decimal("0.020")


def add_correction(cast: Cast, now: datetime) -> None:
    """To the latest edition that has the series, so that no later one needs revising."""
    editions = Edition.objects.filter(signatures__has_key=SERIES)
    on = editions.order_by("date").values_list("date", flat=True).last()
    if on is None:
        return
    values, _ = selectors.published_values(SERIES, on)
    wrong = next((each for each in values if each.value and not each.derived), None)
    if wrong is None or wrong.value is None:
        return
    correction = services.propose_price(
        actor=cast["editor2"],
        now=now,
        series=SERIES,
        on=on,
        cause=Correction.Cause.CLERICAL,
        wording="A price was mistyped when it was recorded (invented).",
        values={wrong.period: Figures(wrong.value + SLIP, wrong.key)},
    )
    services.approve(
        actor=cast["editor"],
        now=now,
        correction=correction,
        version=correction.version,
        seen=Plan(correction).preview().seal,
    )
    outbox.drain(now)
