from datetime import date
from decimal import Decimal

import pytest
import time_machine
from django.test import Client
from django.urls import reverse

from catalogue.approvals import checked, enact
from catalogue.changing.guards import tidied
from catalogue.changing.impact import Impact, Route
from catalogue.editing.form import choices_in, type_of
from catalogue.models import Comment
from catalogue.selectors import catalogue_on
from common.refusals import Refusal
from compliance.due import refresh
from compliance.due.methodologies import methodology_reviews
from methodology.formulas import Formula
from publishing.governance.consultations import decide, give_notice
from publishing.governance.reviews import record_review
from publishing.governance.wording import FAMILIES
from publishing.models import Notice
from tests.desk import INDIA, JAPAN, KOREA, MONDAY, utc
from tests.governance.proposals import (
    MEAN,
    REPORT,
    add_small_report,
    approve,
    edited,
    propose,
    with_rules,
    with_threshold,
)

CLOSE, MARCH = date(2017, 2, 16), date(2017, 3, 1)


def announce(desk, change, closing_date=CLOSE):
    return give_notice(
        actor=desk.editor,
        now=desk.now,
        change=change,
        version=change.version,
        title="Shorter quotes",
        summary="The market moves faster.",
        closing_date=closing_date,
        effective_date=change.effective_date,
    )


def adopt(desk, consultation, **more):
    stated = {"adopt": True, "decision": "Most agreed.", "replies": {}} | more
    return decide(actor=desk.editor, now=desk.now, consultation=consultation, version=1, **stated)


def quote_hours(on):
    return catalogue_on(on).series[JAPAN].rules.thresholds.quote_hours


def test_the_route_follows_from_what_changed(issued):
    catalogue = catalogue_on(MARCH)
    holidays = catalogue.calendars["singapore"].holidays | {MARCH: "Polling Day"}
    new_rate = edited("series", catalogue.exchange_rates["EUR"], code="another-euro")["series"]
    routes = {
        Route.ROUTINE: [
            edited("series", JAPAN, aliases=("Nippon",)),
            edited("calendars", "singapore", holidays=holidays),
            edited("vessels", "tfde", port_charges=Decimal(1)),
            edited("reports", REPORT, headlines=(JAPAN,)),
        ],
        Route.UNPUBLISHED: [with_rules(INDIA, minimum_deals=2)],
        Route.CONSULTATION: [
            with_rules(ports={"Chita": Decimal("0.02")}),
            with_threshold(jump_percent=10) | edited("calendars", "singapore", holidays=holidays),
            edited("regions", "asia", cut_off=None),
            edited("reports", REPORT, enabled=False),
            edited("reports", REPORT, series=(JAPAN, KOREA)),
            edited("reports", REPORT, series=(JAPAN, KOREA, MEAN, INDIA)),
            {"series": {each.code: each for each in new_rate.values()}},
        ],
    }
    for route, examples in routes.items():
        assert [Impact(tidied(each), MARCH).route for each in examples] == [route] * len(examples)


def test_a_first_issue_sends_a_waiting_change_to_consultation(desk):
    add_small_report(desk)
    assert approve(desk, propose(desk, with_threshold(quote_hours=6))).state == "approved"
    waiting = propose(desk, with_threshold(quote_hours=4), date(2017, 1, 18))
    desk.publish(REPORT)
    assert approve(desk, waiting).state == "agreed"
    assert quote_hours(MARCH) == 6


def test_from_proposal_to_effective_date(issued):
    desk, visitor = issued, Client()
    with pytest.raises(Refusal, match=r"earliest date .* 2017-02-17"):
        propose(desk, with_threshold(quote_hours=4), CLOSE)
    change = propose(desk, with_threshold(quote_hours=4), MARCH)
    with pytest.raises(Refusal, match="second editor"):
        announce(desk, change)
    change = approve(desk, change)
    with pytest.raises(Refusal, match="before its comments close"):
        enact(change, checked(change, desk.now), actor=desk.editor, now=desk.now)
    with pytest.raises(Refusal, match="open until 2017-02-16"):
        announce(desk, change, date(2017, 2, 15))
    consultation = announce(desk, change)
    page = reverse("consultation", args=[consultation.pk])

    def comment(text, **more):
        return visitor.post(page, {"name": "Ann", "email": "ann@example.org", "text": text} | more)

    desk.now = utc("2017-02-16 23:00")
    with time_machine.travel(desk.now, tick=False):
        comment("<b>Too short</b>")
        comment("A trade secret", confidential="on", name="Hidden Ltd")
        assert [comment("Again").status_code for _ in range(4)] == [302, 302, 302, 429]
        assert "Too short" not in visitor.get(page).text
    with pytest.raises(Refusal, match="open through"):
        adopt(desk, consultation)

    # A routine change to the same entry, made meanwhile, survives.
    approve(desk, propose(desk, edited("series", JAPAN, aliases=("Nippon",))))
    desk.now = utc("2017-02-17 00:00")
    with time_machine.travel(desk.now, tick=False):
        assert "has closed" in comment("Late").text
        public, secret = Comment.objects.order_by("pk")[:2]
        with pytest.raises(Refusal, match="names a source: Alpha"):
            adopt(desk, consultation, replies={public.pk: "Alpha told us otherwise"})
        adopt(desk, consultation, replies={public.pk: "Four is ample", secret.pk: "Hush"})
        decided = visitor.get(page).text
        methodology = visitor.get(reverse("methodology", args=[REPORT])).text
    assert (quote_hours(date(2017, 2, 28)), quote_hours(MARCH)) == (8, 4)
    assert catalogue_on(MARCH).series[JAPAN].aliases == ("Nippon",)
    assert all(each in decided for each in ("&lt;b&gt;Too short", "Four is ample", "Most agreed."))
    assert all(each in methodology for each in ("Shorter quotes", "quote hours: 8 → 4", "Nippon"))
    assert all("Japan DES (lng-des-japan)" in page for page in (decided, methodology))
    for hidden in ("secret", "Hidden", "Hush", "ann@", "editor2", "An internal reason"):
        assert hidden not in decided + methodology
    notices = Notice.objects.filter(report=REPORT).order_by("pk")
    assert [each.text.split(":")[0] for each in notices] == ["Proposed", "Adopted"]


def test_force_majeure_shortens_comments_and_a_report_can_be_turned_off(issued):
    desk, wednesday = issued, date(2017, 1, 18)
    off = edited("reports", REPORT, enabled=False)
    change = approve(desk, propose(desk, off, wednesday, force_majeure="The strait is shut."))
    consultation = announce(desk, change, MONDAY)
    desk.go_to(date(2017, 1, 17))
    adopt(desk, consultation)
    assert catalogue_on(wednesday).enabled_reports == []
    assert "The strait is shut." in Client().get(f"/consultations/{consultation.pk}/").text
    assert Client().get(reverse("methodology", args=[REPORT])).status_code == 404


def test_the_schedule_leaves_out_an_issue_that_is_out(issued, time_machine):
    time_machine.move_to(issued.now)
    [(_, dates, _)] = Client().get("/schedule/").context["rows"]
    assert dates[:2] == [date(2017, 1, 17), date(2017, 1, 18)]


def test_nothing_published_or_stored_can_be_undone(issued):
    singapore = catalogue_on(MARCH).calendars["singapore"]
    in_euros = with_rules(unit="€/MWh")["series"][JAPAN].rules
    refused = {
        "of 2017-01-16 is already published": (edited("series", JAPAN, aliases=("J",)), MONDAY),
        "has stored observations": (edited("series", JAPAN, unit="€/MWh", rules=in_euros), MARCH),
        "unknown region": ({"regions": {"asia": None}}, MARCH),
        "unknown calendar": ({"calendars": {"singapore": None}}, MARCH),
        "Turn north-asia off": ({"reports": {REPORT: None}}, MARCH),
        "List the holidays of 2036": (edited("calendars", "singapore", last_year=2036), MARCH),
        "Whether 2017-01-16 was a holiday": (
            edited("calendars", "singapore", holidays=singapore.holidays | {MONDAY: "Late"}),
            MARCH,
        ),
        "jump percent: it cannot be negative": (with_threshold(jump_percent=-1), MARCH),
        "NaN is not a figure": (with_threshold(quote_hours="NaN"), MARCH),
        "could not work under this change": (with_threshold(quote_hours=10**14), MARCH),
    }
    for message, (changes, on) in refused.items():
        with pytest.raises(Refusal, match=message):
            propose(issued, changes, on)


def test_reviews_fall_due_from_the_first_issue(issued, compliance):
    def reminded(moment):
        refresh(methodology_reviews, utc(moment))
        return [each.text for each in compliance.reminders.filter(dismissed_at=None)]

    assert reminded("2017-12-01 09:00") == []
    (text,) = reminded("2018-01-02 09:00")
    assert text.endswith("yearly internal review. Due on 2018-01-16.")
    held = {"report": REPORT, "kind": "internal", "on": date(2018, 1, 3), "findings": "Private"}
    record_review(actor=compliance, now=utc("2018-01-03 09:00"), **held)
    assert reminded("2018-01-04 09:00") == []
    page = Client().get(reverse("methodology", args=[REPORT])).text
    assert all(each in page for each in ("3 Jan 2018", "3 Jan 2019", "16 Jan 2020"))
    assert "Private" not in page


def test_the_public_pages_describe_every_shipped_report(db):
    visitor = Client()
    for name in ("methodologies", "consultations", "publishing-schedule", "data-standards"):
        assert reverse("complain") in visitor.get(reverse(name)).text
    pages = {
        report.code: visitor.get(reverse("methodology", args=[report.code])).text
        for report in catalogue_on(MARCH).enabled_reports
    }
    for words in ("16:30 Singapore time", "30,000 to 266,000 m³", "less than 8 hours", "Netbacks"):
        assert words in pages["lng-daily"]
    assert "Every Tuesday" in pages["jet-weekly"]
    assert {each.tag for each in choices_in(type_of(Formula))} <= FAMILIES.keys()
