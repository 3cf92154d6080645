"""The desk's contacts, and a consultation that is open for comments."""

from datetime import date, datetime, timedelta
from decimal import Decimal

from msgspec.structs import replace

from catalogue.approvals import approve_change, propose_change
from catalogue.changing.impact import COMMENT_PERIOD
from catalogue.models import Consultation, Desk
from catalogue.selectors import catalogue_on
from catalogue.services import describe_desk
from closemark.demo.cast import Cast
from publishing.governance.consultations import give_notice, receive_comment

REASON = (
    "Invented: quotes for Japan are now renewed several times a day, so an old one says little. "
    "We propose that a bid or offer stands for 2 hours, and no longer 8."
)


def add_consultation(cast: Cast, now: datetime) -> Consultation:
    editor, catalogue = cast["editor"], catalogue_on(date.max)
    describe_desk(
        actor=editor, now=now, version=Desk.objects.get().version, email="desk@example.org"
    )
    japan = catalogue.assessed["lng-des-japan"]
    rules = replace(japan.rules, thresholds=replace(japan.rules.thresholds, quote_hours=Decimal(2)))
    closing_date = now.date() + COMMENT_PERIOD
    change = propose_change(
        actor=editor,
        now=now,
        changes={"series": {japan.code: replace(japan, rules=rules)}},
        effective_date=closing_date + timedelta(days=14),
        reason=REASON,
        seen=catalogue.version,
    )
    change = approve_change(actor=cast["editor2"], now=now, change=change, version=change.version)
    consultation = give_notice(
        actor=editor,
        now=now,
        change=change,
        version=change.version,
        title="A shorter life for quotes in Japan",
        summary=REASON,
        closing_date=closing_date,
        effective_date=change.effective_date,
    )
    receive_comment(
        now=now,
        address="",
        consultation=consultation,
        name="A reader (invented)",
        email="reader@example.org",
        text="Invented: on quiet days two hours would leave no quote standing. Would four do?",
        confidential=False,
    )
    return consultation
