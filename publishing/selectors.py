"""Editions as they stand, and the notices that the next must carry."""

from datetime import date

import msgspec
from django.db.models import Exists, OuterRef, Q, QuerySet

from audit.models import Entry
from common.refusals import Refusal
from publishing.document import Document
from publishing.models import Edition, Notice


def standing(editions: QuerySet[Edition]) -> QuerySet[Edition]:
    """Leaves out those that have been superseded."""
    same = Edition.objects.filter(report=OuterRef("report"), date=OuterRef("date"))
    return editions.filter(~Exists(same.filter(revision__gt=OuterRef("revision"))))


def latest_edition(report: str, on: date) -> Edition:
    edition = standing(Edition.objects.filter(report=report, date=on)).first()
    if edition is None:
        raise Refusal(f"There is no published issue of {report} for {on}.")
    return edition


def document_of(edition: Edition) -> Document:
    return msgspec.json.decode(edition.document, type=Document)


def notices_due(report: str, *, data_only: bool = False) -> list[Notice]:
    """What the report's next edition carries. An issue repeats what only a data file has had."""
    editions = Edition.objects.filter(report=report, revision=1)
    if not data_only:
        editions = editions.filter(data_only=False)
    carried = editions.order_by("pk").values_list("latest_notice", flat=True).last() or 0
    notices = Notice.objects.filter(Q(report=report) | Q(report=""), pk__gt=carried)
    return list(notices.order_by("pk"))


def latest_notice() -> int:
    """Every correction posts one, so this rises whenever a published price changes."""
    return Notice.objects.order_by("pk").values_list("pk", flat=True).last() or 0


def latest_entry() -> str | None:
    """The ledger's last hash. Whatever was read after it holds until this differs."""
    return Entry.objects.order_by("sequence").values_list("leaf", flat=True).last()
