import re
from dataclasses import replace
from datetime import timedelta
from decimal import Decimal

import pytest
from django.urls import reverse
from django.utils import timezone

from assessments.services.confirmations import attach_report
from audit.models import Entry
from common.refusals import Refusal
from compliance.patterns.track_record import track_record, track_records
from market_data.details import details_of
from market_data.services.observations import amend, void
from sources.services.log import log_communication
from sources.services.merging import merge_companies
from tests.desk import KOREA
from tests.small_report import only_east_asia


def say(desk, name, exchange, minutes_ago):
    log_communication(
        actor=desk.reporter,
        now=desk.now,
        channel="call",
        company=desk.companies[name],
        exchange=exchange,
        text="Words",
        occurred_at=desk.now - timedelta(minutes=minutes_ago),
    )


def test_reports_errors_exclusions_and_lateness(desk):
    only_east_asia(desk)
    act = {"actor": desk.reporter, "now": desk.now, "reason": "Misheard"}
    wrong = desk.record("bid", "9.04")
    details = replace(details_of(wrong), price=Decimal("9.40"))
    amend(observation=wrong, version=1, details=details, **act)
    void(observation=desk.record("bid", "9.41"), version=1, **act)
    desk.record("bid", "9.30", source="Echo", firm="no")
    desk.publish()
    desk.now += timedelta(hours=12)
    desk.record("bid", "9.35", received="2017-01-17 04:00")
    alpha, echo = desk.companies["Alpha"], desk.companies["Echo"]
    merge_companies(**act | {"actor": desk.editor}, duplicate=echo, into=alpha)

    record = track_record(echo, desk.now)

    assert (record.company, record.reports, record.late) == (alpha, 4, 1)
    assert (record.amended, record.voided, record.error_share) == (1, 1, 0.5)
    assert (record.published, record.excluded) == (2, 1)
    assert record in track_records(desk.now)
    assert track_record(alpha, desk.now + timedelta(days=366)).error_share is None


def test_a_mismatch_counts_for_both_sides(desk):
    terms = {"series": KOREA, "buyer": "Charlie", "seller": "Delta"}
    deal = desk.record("deal", "9.50", **terms)
    report = desk.record("deal", "9.70", source="Delta", **terms)
    attach_report(actor=desk.editor, now=desk.now, deal=deal, report=report)
    mismatched = [each.company.name for each in track_records(desk.now) if each.mismatched]
    assert mismatched == ["Charlie", "Delta"]


def test_a_reply_is_timed_from_the_first_open_question(desk):
    turns = {100: "answer", 90: "question", 80: "question", 70: "", 60: "answer", 5: "question"}
    for minutes_ago in sorted(turns):  # logged out of order
        say(desk, "Alpha", turns[minutes_ago], minutes_ago)
    record = track_record(desk.companies["Alpha"], desk.now)
    assert record.replies == [timedelta(minutes=30)]
    assert record.waiting_since == desk.now - timedelta(minutes=5)
    with pytest.raises(Refusal, match="question"):
        say(desk, "Alpha", "shout", 1)


def test_the_pages(desk, signed_in):
    desk.now = timezone.now()
    for name, asked in (("Bravo", 75), ("Echo", 20)):
        say(desk, name, "question", asked)
        say(desk, name, "answer", 10)
    client = signed_in(desk.reporter)

    def names(order):
        page = client.get(reverse("track-records"), {"order": order}).text
        return re.findall(r'scope="row"><a [^>]+>(\w+)', page)[:3]

    assert names("usual_reply") == ["Bravo", "Echo", "Alpha"]
    assert names("-usual_reply") == ["Echo", "Bravo", "Alpha"]
    assert Entry.objects.filter(action="sources.viewed").count() == 2
    pk = desk.companies["Bravo"].pk
    assert reverse("track-record", args=[pk]) in client.get(reverse("company", args=[pk])).text
    assert "1 h 5 min" in client.get(reverse("track-record", args=[pk])).text
