from collections.abc import Collection
from datetime import date, datetime

from accounts.access import require
from accounts.models import Role, User
from audit import ledger
from audit.conflicts import unchanged
from catalogue.selectors import catalogue_on
from catalogue.timetable import require_scheduled
from common.refusals import Forbidden, Refusal, required_text
from common.transactions import writing
from publishing.models import Article, Edition

WRITERS = (Role.REPORTER, Role.EDITOR)
CONTRACT_METHODS = ("contract", "contract-reference")


@writing()
def write_article(
    *,
    actor: User,
    now: datetime,
    report: str,
    on: date,
    headline: str,
    body: str,
    without_change: Collection[str] = (),
) -> Article:
    require(actor, *WRITERS)
    catalogue = catalogue_on(on)
    found = catalogue.find_report(report)
    require_scheduled(catalogue, found.schedule, on, found.name)
    article = _written(Article(report=found.code, date=on), actor, headline, body, without_change)
    return ledger.save(article, "commentary.written", actor=actor, now=now)


@writing()
def edit_article(
    *,
    actor: User,
    now: datetime,
    article: Article,
    version: int,
    headline: str,
    body: str,
    without_change: Collection[str] = (),
) -> Article:
    """An edit needs approving again."""
    require(actor, *WRITERS)
    article = _written(unchanged(article, version), actor, headline, body, without_change)
    return ledger.save(article, "commentary.edited", actor=actor, now=now)


@writing()
def approve_article(*, actor: User, now: datetime, article: Article, version: int) -> Article:
    require(actor, Role.EDITOR)
    article = unchanged(article, version)
    _require_open(article)
    if actor.pk in article.authors:
        raise Forbidden(f"You wrote or changed “{article}”, so another editor must approve it.")
    article.approved_by = actor
    return ledger.save(article, "commentary.approved", actor=actor, now=now)


@writing()
def drop_article(*, actor: User, now: datetime, article: Article, version: int) -> Article:
    article = unchanged(article, version)
    require(actor, *([Role.EDITOR] if article.approved_by else WRITERS))
    _require_open(article)
    article.dropped = True
    return ledger.save(article, "commentary.dropped", actor=actor, now=now)


def contract_prices(report: str, on: date) -> dict[str, str]:
    """The names, by code, of the series whose change the commentary may replace with n/a."""
    catalogue = catalogue_on(on)
    markets = catalogue.markets_of(catalogue.find_report(report))
    return {each.code: each.name for each in markets if each.rules.method in CONTRACT_METHODS}


def checked_headline(text: str) -> str:
    text = required_text(text, "Give it a headline.", field="headline")
    if len(text) > 200:
        raise Refusal("A headline is at most 200 characters.", field="headline")
    return " ".join(text.split())


def _written(
    article: Article, author: User, headline: str, body: str, without_change: Collection[str]
) -> Article:
    _require_open(article)
    for code in set(without_change) - contract_prices(article.report, article.date).keys():
        raise Refusal(f"{code} is not one of this report's contract prices.")
    article.without_change = sorted(set(without_change))
    article.headline = checked_headline(headline)
    article.body = required_text(body, "Write the commentary.", field="body")
    article.authors = sorted({*article.authors, author.pk})
    article.approved_by = None
    return article


def _require_open(article: Article) -> None:
    if article.dropped:
        raise Refusal(f"“{article}” has been dropped from the issue.")
    if Edition.objects.filter(report=article.report, date=article.date).exists():
        raise Refusal("That issue is published, and its commentary cannot change.")
