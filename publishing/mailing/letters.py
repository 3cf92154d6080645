"""What is said of an issue or a correction. It is plain text, so markup in it stays text."""

from collections.abc import Iterator

from catalogue.selectors import catalogue_on
from common.templatetags.desk import price as digits
from common.wording import day_name, period_name
from publishing.document import Document, Headline
from publishing.listed import announced_by
from publishing.models import Edition, Letter, Notice
from publishing.selectors import document_of

MOST_LISTED = 50


def letters_about(edition: Edition) -> Iterator[Letter]:
    """Prices that go out between issues have none, until one is corrected."""
    for notice in Notice.objects.filter(edition=edition, kind=Notice.Kind.CORRECTION):
        yield _correction(notice, edition)
    if edition.revision == 1 and not edition.data_only:
        yield _issue(edition, document_of(edition))


def _issue(edition: Edition, document: Document) -> Letter:
    title = f"{document.title}, {document.date}"
    stories = ["\n\n".join([each.headline, *each.paragraphs]) for each in document.stories]
    notices = [f"Notice: {text}" for text in document.notices]
    parts = [title, "\n".join(map(_headline, document.headlines)), *notices, *stories]
    return Letter(
        key=f"issue:{edition.pk}",
        kind=Letter.Kind.ISSUE,
        edition=edition,
        subject=f"{title}: {document.stories[0].headline}" if document.stories else title,
        text="\n\n".join(filter(None, parts)),
    )


def _headline(each: Headline) -> str:
    figures = " ".join(filter(None, [each.value, each.unit, each.key]))
    change = f" (change: {each.change.text})" if each.change.text else ""
    return f"{_named(each.name, each.period)}: {figures}{change}"


def _correction(notice: Notice, edition: Edition) -> Letter:
    catalogue = catalogue_on(edition.date, version=edition.catalogue_version)
    changed = [each for each in announced_by([notice]) if each.date == edition.date]
    lines = ["The prices now stand at:"] if changed else []
    for price in changed[:MOST_LISTED]:
        series = catalogue.series[price.series]
        name = _named(series.name, period_name(price.period))
        lines.append(f"{name}: {digits(price.value)} {series.unit} {price.key}".strip())
    if rest := changed[MOST_LISTED:]:
        lines.append(f"The attached CSV has {len(rest)} more, with status C.")
    return Letter(
        key=f"notice:{notice.pk}",
        kind=Letter.Kind.CORRECTION,
        edition=edition,
        notice=notice,
        subject=f"Correction: {catalogue.reports[edition.report].name}, {day_name(edition.date)}",
        text="\n".join([notice.text, "", *lines]).strip(),
    )


def _named(name: str, period: str) -> str:
    return f"{name}, {period}" if period else name
