from datetime import date, datetime

from accounts.models import User
from audit import ledger
from catalogue.selectors import catalogue_on
from common.refusals import Refusal, required_text
from common.transactions import writing
from publishing.models import Edition, Notice
from sources.mentions import names_in


@writing()
def post_notice(
    *,
    actor: User | None,
    now: datetime,
    kind: str,
    text: str,
    report: str = "",
    series: str = "",
    on: date | None = None,
    edition: Edition | None = None,
) -> Notice:
    """For other services, which have checked the actor's right and the wording beforehand."""
    if kind not in Notice.Kind.values:
        raise Refusal(f"A notice's kind is one of: {', '.join(Notice.Kind.values)}.", field="kind")
    if report and not edition:
        report = catalogue_on(date.max).find_report(report).code
    notice = Notice(
        report=report,
        series=series,
        date=on,
        kind=kind,
        text=required_text(text, "A notice needs some text.", field="text"),
        edition=edition,
        posted_at=now,
    )
    return ledger.save(notice, "notice.posted", actor=actor, now=now)


def public_text(text: str, message: str, *, field: str) -> str:
    """What a person typed for subscribers to read. `message` is the refusal if it is blank."""
    text = required_text(text, message, field=field)
    if names := names_in(text):
        cure = "Subscribers will read it, so take the name out."
        raise Refusal(f"This names a source: {', '.join(names)}. {cure}", field=field)
    return text
