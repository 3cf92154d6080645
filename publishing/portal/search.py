"""Finds series, and commentary as it now stands, among what the reader may read."""

from dataclasses import dataclass
from datetime import date
from functools import reduce
from operator import or_

from django.db.models import Exists, OuterRef, Q, QuerySet

from catalogue.definitions import Series
from publishing.document import Story
from publishing.entitlements import NOTHING, Reader
from publishing.models import Article, Correction, Edition
from publishing.selectors import document_of, standing

MOST_DATES = 20
AROUND = 110  # letters on each side of a match


def series_matching(reader: Reader, text: str, report: str = "") -> list[Series]:
    """Those with every word. An exact name comes first, then the shortest."""
    codes, words = reader.series(), text.casefold().split()
    if report:
        codes &= {code for each in reader.timeline.runs.get(report, {}).values() for code in each}
    ranked = []
    for series in map(reader.definition, codes):
        names = [each.casefold() for each in (series.name, series.code, *series.aliases)]
        known_as = " ".join([*names, series.short_name.casefold()])
        if all(word in known_as for word in words):
            rank = (" ".join(words) not in names, len(series.name) if words else 0, series.name)
            ranked.append((rank, series))
    return [series for _, series in sorted(ranked, key=lambda each: (each[0], each[1].code))]


@dataclass(frozen=True)
class Hit:
    edition: Edition
    title: str
    headline: str
    excerpt: str


def commentary_matching(
    reader: Reader, text: str, report: str = "", until: date | None = None
) -> tuple[list[Hit], date | None]:
    """The latest hits, and the date from which to go on."""
    words = text.split()
    if not words:
        return [], None
    issues = reader.editions().filter(data_only=False, date__lte=until or date.max)
    issues = issues.filter(report=report) if report else issues
    likely = _likely_issues(issues.filter(report=OuterRef("report"), date=OuterRef("date")), words)
    dates = sorted({day for _, day in likely}, reverse=True)
    wanted = (Q(report=code, date=day) for code, day in likely if day in dates[:MOST_DATES])
    editions = standing(issues).filter(reduce(or_, wanted, NOTHING)).defer("inputs", "signatures")
    hits = []
    for edition in editions.order_by("-date", "report"):
        document = document_of(edition)
        for story in document.stories:
            if (excerpt := _excerpt(story, words)) is not None:
                hits.append(Hit(edition, document.title, story.headline, excerpt))
    return hits, next(iter(dates[MOST_DATES:]), None)


def _likely_issues(same_issue: QuerySet[Edition], words: list[str]) -> set[tuple[str, date]]:
    """Articles are far smaller than editions, so search them first, then check the edition."""
    articles = Article.objects.filter(Exists(same_issue), dropped=False).exclude(approved_by=None)
    # SQLite ignores the case of English letters only.
    for word in words:
        spellings = {word} if word.isascii() else {word, word.lower(), word.upper(), word.title()}
        found = (Q(headline__icontains=each) | Q(body__icontains=each) for each in spellings)
        articles = articles.filter(reduce(or_, found))
    corrected = Correction.objects.filter(Exists(same_issue), state=Correction.State.PUBLISHED)
    reworded = {
        (report, day)
        for report, day, story in corrected.values_list("report", "date", "story")
        if story and _excerpt(Story(story["headline"], story["paragraphs"]), words) is not None
    }
    return reworded | set(articles.values_list("report", "date"))


def _excerpt(story: Story, words: list[str]) -> str | None:
    body = " ".join(story.paragraphs)
    whole = f"{story.headline} {body}".lower()
    if not all(word.lower() in whole for word in words):
        return None
    start = max(body.lower().find(words[0].lower()) - AROUND, 0)
    end = start + 2 * AROUND
    before = "…" if start else ""
    after = "…" if end < len(body) else ""
    return f"{before}{body[start:end]}{after}"
