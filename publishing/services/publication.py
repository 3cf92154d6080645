"""Checks an issue, calculates and renders it without the lock, then stores it all at once."""

from datetime import datetime

from assessments.services.signing import mark_published
from audit import ledger
from audit.keyring import CannotSign
from catalogue.labels import demo_label
from catalogue.layouts import DealList, QuoteList, TenderList, TradeList
from common.canonical import canonical
from common.transactions import writing
from jobs.outbox import Clock
from market_data.models import Origin
from market_data.prices import prices_on
from market_data.services.store import NewPrice
from publishing.document import Document
from publishing.draft import Draft
from publishing.formats.contents import Contents
from publishing.layout.issue import BUILDERS, lay_out
from publishing.layout.plan import layouts_of
from publishing.listed import announced_by
from publishing.models import Edition, Issue
from publishing.selectors import latest_entry, latest_notice
from publishing.services import alerts
from publishing.services.editions import render_files, store_edition

NAMING = (DealList, QuoteList, TenderList, TradeList)


def publish(*, issue_id: int, clock: Clock) -> None:
    """Does nothing unless a request has fallen due, so it is safe to deliver twice."""
    while True:
        with writing():
            now, entry = clock(), latest_entry()
            issue = _waiting(issue_id, now)
            if issue is None or (draft := _ready(issue, now)) is None:
                return
        basis = _basis(draft)
        contents = contents_of(draft)
        files = render_files(contents, data_only=draft.data_only)
        with writing():
            now = clock()
            if (issue := _waiting(issue_id, now)) is None:
                return
            # Every change is in the ledger, so the draft still stands unless that has grown.
            if latest_entry() != entry:
                if (again := _ready(issue, now)) is None:
                    return
                if _basis(again) != basis or _numbered(draft) != contents.prices:
                    continue  # something that it prints changed during rendering
            _store(issue, draft, contents, files, now)
            return


def _ready(issue: Issue, now: datetime) -> Draft | None:
    """Holds the issue back if it is not. Under the lock, nothing comes from a page's memory."""
    draft = Draft(issue.report, issue.date, now)
    if draft.obstacles:
        _hold_back(issue, draft, " ".join(draft.obstacles), now)
        return None
    return draft


def contents_of(draft: Draft, *, preview: bool = False) -> Contents:
    if draft.data_only:
        report = draft.report
        document = Document(
            title=report.name,
            description=report.description,
            date=str(draft.date),
            desk="",
            label=demo_label(),
        )
    else:
        document = lay_out(draft, preview=preview)
    carried = announced_by(draft.notices)
    code, prices = draft.report.code, _numbered(draft)
    return Contents(code, draft.date, draft.catalogue, document, prices, carried=carried)


def _basis(draft: Draft) -> tuple[object, ...]:
    """What must not change between rendering and storing.

    The lists are laid out again, as no signature covers an earlier deal or leave to name a party.
    """
    layouts = () if draft.data_only else layouts_of(draft)
    lists = [
        list(BUILDERS[type(each)](each, draft)) for each in layouts if isinstance(each, NAMING)
    ]
    return draft.seal, draft.shown, lists


def _waiting(issue_id: int, now: datetime) -> Issue | None:
    return Issue.objects.filter(pk=issue_id, published_at=None, publish_at__lte=now).first()


def _numbered(draft: Draft) -> list[NewPrice]:
    """A price follows any imported for its date. One from another report keeps its revision."""
    stored = prices_on(list(draft.prices), draft.date)
    numbered = []
    for price in (price for prices in draft.prices.values() for price in prices):
        if earlier := stored.get(price.series, {}).get(price.period):
            price = price._replace(revision=earlier.revision + (earlier.origin != Origin.PUBLISHED))
        numbered.append(price)
    return numbered


def _unstored(contents: Contents) -> list[NewPrice]:
    """All but those that another report has published already."""
    codes = list({price.series for price in contents.prices})
    stored = {
        (price.series, price.period, price.revision)
        for prices in prices_on(codes, contents.date).values()
        for price in prices.values()
    }
    return [
        each for each in contents.prices if (each.series, each.period, each.revision) not in stored
    ]


def _store(
    issue: Issue, draft: Draft, contents: Contents, files: dict[str, bytes], now: datetime
) -> None:
    editor = issue.requested_by
    edition = Edition(
        report=issue.report,
        date=issue.date,
        revision=1,
        data_only=draft.data_only,
        latest_notice=latest_notice() or None,
        published_at=now,
        catalogue_version=draft.catalogue.version,
        signatures={
            each.code: each.assessment.signature_id for each in draft.markets if each.assessment
        },
        inputs=canonical(draft.inputs),
        document=canonical(contents.document),
    )
    try:
        store_edition(edition, files=files, new_prices=_unstored(contents), actor=editor, now=now)
    except CannotSign as refusal:
        _hold_back(issue, draft, str(refusal), now)
        return
    mark_published(draft.markets, actor=editor, now=now)
    issue.published_at = now
    ledger.save(issue, "issue.published", actor=editor, now=now)
    alerts.settle_late(issue, now)


def _hold_back(issue: Issue, draft: Draft, why: str, now: datetime) -> None:
    issue.publish_at = None
    issue.held_back = why
    ledger.save(issue, "issue.held-back", actor=None, now=now, reason=issue.held_back)
    alerts.alert_held_back(issue, draft.report, now)
