"""The demo takes seconds to build, so one test goes from the findings to the review."""

import html
import re

import pytest
from django.urls import reverse
from msgspec.structs import replace

from audit.models import Entry
from catalogue.selectors import catalogue_on
from catalogue.services import add_version
from closemark.demo import build, patterns
from closemark.demo.diary import DAILY
from common.refusals import Refusal
from compliance.patterns.models import PatternReview
from compliance.patterns.reviews import record_review
from compliance.patterns.scan import Scan
from compliance.patterns.schedule import usual_span
from sources.selectors import find_company
from sources.services.merging import merge_companies
from tests.desk import utc

NOW = utc("2026-03-11 10:00")


@pytest.fixture
def cast(db, monkeypatch):
    """The demo with all its markets and evidence, but no netbacks, tables or later casework."""
    catalogue = catalogue_on(NOW.date())
    reports = {
        code: replace(each, shows=(), headlines=(), tables=())
        for code, each in catalogue.reports.items()
    }
    markets = tuple(each.code for each in catalogue.markets_of(reports[DAILY]))
    reports[DAILY] = replace(reports[DAILY], series=markets)
    add_version(
        actor=None, now=NOW, changes={"reports": reports}, effective_date=None, reason="A test"
    )
    monkeypatch.setattr(build, "add_at_end", lambda *_: None)
    return build.build_demo(now=NOW, days=build.DAYS)


def test_each_planted_pattern_is_found_and_reviewed(cast, signed_in):
    scan = Scan(*usual_span(NOW.date()))
    assert {(each.check, each.by, each.name) for each in scan.findings} == {
        ("exclusions", "company", patterns.EXCLUDED),
        ("bunching", "company", patterns.BUNCHING),
        ("one-sided", "company", patterns.ONE_SIDED),
        ("overrides", "reporter", str(cast[patterns.LEANING])),
    }
    span = f"?start={scan.start}&end={scan.end}"
    officer = signed_in(cast["compliance"])
    marks_lead_to_rows(officer, span)
    editors_see_no_reporter(signed_in(cast["editor"]), span, cast[patterns.LEANING])
    a_review_freezes_the_findings(officer, span, scan, cast["compliance"])


def marks_lead_to_rows(client, span):
    page = client.get(reverse("patterns") + span).text
    assert Entry.objects.filter(action="sources.viewed", actor="compliance").count() == 1
    assert page.count("Number of rows") == 3
    start = f"/patterns/bunching/by/company/{find_company(patterns.BUNCHING).pk}/"
    [link] = [each for each in chart_links(page) if each.startswith(start)]
    rows = client.get(link).text
    assert rows.count('href="/observations/') - page.count('href="/observations/') == 12
    day = client.get(chart_links(rows)[0]).text
    assert day.count('warn">at the close') == 3
    table = client.get(reverse("pattern-table", args=["bunching", "company"]) + span).text
    assert "12 of 12 rows at the close" in table
    assert "ends before it starts" in client.get("/patterns/?start=2026-01-02&end=2026-01-01").text


def editors_see_no_reporter(client, span, reporter):
    page = client.get(reverse("patterns") + span + "&by=reporter").text
    assert patterns.BUNCHING in page
    assert str(reporter) not in page
    assert "/by/reporter/" not in page
    for path in ("overrides/by/reporter/", f"overrides/by/reporter/{reporter.pk}/", "reviews/"):
        assert client.get(f"/patterns/{path}{span}&lean=up").status_code == 403


def a_review_freezes_the_findings(client, span, scan, officer):
    sent = {"seen": scan.seen, "summary": "Four to follow up"}
    with pytest.raises(Refusal, match="Give a conclusion on repeated exclusions"):
        record_review(
            actor=officer, now=NOW, start=scan.start, end=scan.end, conclusions={}, **sent
        )
    sent |= {each.key: f"Ask about {each.check}" for each in scan.findings}
    url = reverse("review-patterns") + span
    assert "have changed" in client.post(url, sent | {"seen": "earlier"}).text
    recorded = client.post(url, sent).url
    gone, kept = find_company(patterns.BUNCHING), find_company(patterns.ONE_SIDED)
    merge_companies(actor=officer, now=NOW, duplicate=gone, into=kept, reason="The same")
    page = client.get(recorded).text
    for words in (patterns.BUNCHING, "Ask about bunching", reverse("raise-escalation")):
        assert words in page
    assert len(PatternReview.objects.get().findings) == 4


def chart_links(page):
    charts = "".join(re.findall(r"<svg.*?</svg>", page, re.DOTALL))
    return [html.unescape(each) for each in re.findall(r'href="([^"]+)"', charts)]
