"""What the board leads with, and how it keeps up."""

from datetime import date, timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from assessments.board import calls
from assessments.board.to_do import before_the_next_close, for_a_reporter
from assessments.day import Day
from assessments.evidence.charts import day_against_the_proposal
from assessments.rationale.edits import rationales_of
from assessments.rationale.names import with_names
from catalogue.selectors import catalogue_on
from publishing.blockers import blockers
from sources.services import contacts
from sources.services.log import log_communication
from tests.desk import JAPAN, KOREA, MONDAY, utc

BOARD = f"/board/lng-daily/{MONDAY}/"


def to_call(desk):
    found = calls.whom_to_call([desk.market(JAPAN), desk.market(KOREA)], desk.now)
    return {call.company.name: call for call in found}


def quote(desk, source, day, **more):
    return desk.record("bid", "9.50", source=source, time=f"2017-01-{day:02} 12:00", **more)


def test_the_regulars_who_have_not_been_heard_today_are_to_be_called(desk):
    for day in (9, 10, 11, 12, 13):
        quote(desk, "Bravo", day, contact="Old hand")
    for source in ("Alpha", "Charlie", "Delta", "Unverified Ltd"):
        quote(desk, source, 12, contact="Usual")
        quote(desk, source, 13, contact="Usual")
    quote(desk, "Echo", 13)  # one day in five is not usual
    quote(desk, "Alpha", 13, contact="Stand-in")
    quote(desk, "Alpha", 13, series=KOREA, contact="Usual")
    assert list(to_call(desk)) == ["Bravo", "Alpha", "Charlie", "Delta"]
    assert to_call(desk)["Alpha"].contact.name == "Usual"
    assert to_call(desk)["Alpha"].markets == ["Japan DES", "South Korea DES"]

    quote(desk, "Bravo", 16)
    for name, exchange in (("Charlie", ""), ("Delta", "question")):
        log_communication(
            actor=desk.reporter,
            now=desk.now,
            channel="call",
            company=desk.companies[name],
            occurred_at=desk.now,
            subject="Anything today?",
            exchange=exchange,
        )
    assert list(to_call(desk)) == ["Alpha", "Delta"]

    usual = to_call(desk)["Alpha"].contact
    left = {"contact": usual, "version": usual.version, "end_date": date(2017, 1, 13)}
    contacts.record_leaving(actor=desk.reporter, now=desk.now, **left)
    assert to_call(desk)["Alpha"].contact.name == "Stand-in"


def test_only_a_markets_latest_rows_are_read(desk, monkeypatch):
    monkeypatch.setattr(calls, "ROWS_OF_A_MARKET", 2)
    for source, day in (("Alpha", 11), ("Bravo", 12), ("Charlie", 13)):
        quote(desk, source, day)
    assert list(to_call(desk)) == ["Bravo", "Charlie"]


def test_the_reporter_starts_on_the_next_close_and_whom_to_call(desk, signed_in, time_machine):
    alpha = desk.companies["Alpha"]
    ann = contacts.add_contact(
        actor=desk.reporter, now=desk.now, company=alpha, name="Ann", phone="+65 555 0100"
    )
    quote(desk, "Alpha", 13, contact="Ann")
    time_machine.move_to(utc("2017-01-16 05:00"))
    page = signed_in(desk.reporter).get(BOARD).text
    assert "Needs you before Asia closes" in page
    assert 'href="tel:+655550100"' in page
    assert f'data-talk-to="contact:{ann.pk}" data-key="4"' in page
    assert "What blocks the issue" not in page


def test_what_has_moved_comes_before_what_is_merely_waiting(desk):
    desk.submit(JAPAN)
    desk.record("deal", "9.55")
    markets = desk.draft().markets
    first = for_a_reporter(markets, "lng-daily")[0]
    assert first[:3] == (
        "outdated",
        "Japan DES must be submitted again",
        f"/markets/{JAPAN}/{MONDAY}/",
    )
    assert before_the_next_close(markets) == []


def test_each_blocker_links_to_its_cure_until_the_issue_is_ready(desk, signed_in, time_machine):
    def links():
        draft = desk.draft()
        tasks = blockers(Day(desk.date, desk.now), draft.report)
        assert bool(tasks) == bool(draft.obstacles)
        return {task.url: task.label for task in tasks}

    held = desk.record("deal", "9.55", flags="disputed")
    desk.submit(KOREA)
    assert next(iter(links().items())) == (f"/flags/{MONDAY}/{held.pk}/?series={JAPAN}", "held")
    assert links()[f"{BOARD}#region-asia"] == "to submit"
    assert links()[f"{BOARD}sign-off/asia/"] == "to sign"
    assert links()[f"{BOARD}commentary/"] == "to write"
    article = desk.write()
    assert links()[f"{BOARD}publish/#article-{article.pk}"] == "to approve"
    desk.rule(held, admit=False)
    desk.make_ready()
    assert links() == {}


@pytest.mark.parametrize("page", [BOARD, f"/markets/{JAPAN}/{MONDAY}/", f"{BOARD}sign-off/asia/"])
def test_asking_for_news_is_cheap_and_leaves_the_session_alone(desk, signed_in, time_machine, page):
    time_machine.move_to(desk.now)
    client = signed_in(desk.reporter)
    stamp = {"X-Live": client.get(page).wsgi_request.live_stamp}
    client.post(f"{BOARD}accept/")
    time_machine.move_to(desk.now + timedelta(minutes=10))
    with CaptureQueriesContext(connection) as queries:
        assert client.get(page, headers=stamp).status_code == 204
    assert len(queries) <= 4
    assert all(query["sql"].startswith("SELECT") for query in queries)

    desk.record("deal", "9.55")
    news = client.get(page, headers=stamp).text
    assert "9.550" in news
    assert "There is no proposal to accept" not in news
    assert "There is no proposal to accept" in client.get(page).text


def test_the_chart_sets_each_kind_of_row_against_the_proposal(desk):
    desk.record("bid", "9.50")
    desk.record("offer", "9.60")
    desk.record("deal", "9.57", time=f"{MONDAY} 15:00")
    desk.record("deal", "9.52", confirmed="no")
    [chart] = day_against_the_proposal(desk.market())
    drawn = {
        (trace.name, trace.shape): [(p.x[11:], f"{p.y:.2f}", p.hollow) for p in trace.points]
        for trace in chart.traces
    }
    noon = "12:00:00+08:00"
    assert chart.title == "H2 Feb-17"
    assert drawn == {
        ("Proposal 9.570", "cross"): [(noon, "9.57", False), ("16:30:00+08:00", "9.57", False)],
        ("Deals", "circle"): [(noon, "9.52", True), ("15:00:00+08:00", "9.57", False)],
        ("Bids", "up"): [(noon, "9.50", False)],
        ("Offers", "down"): [(noon, "9.60", False)],
    }


def test_the_proposal_is_a_line_though_the_only_row_came_at_the_end(desk):
    desk.record("deal", "9.57", time=f"{MONDAY} 16:29")
    [chart] = day_against_the_proposal(desk.market())
    assert [point.x[11:16] for point in chart.traces[0].points] == ["15:30", "16:30"]


def test_drafted_words_give_names_for_codes(desk):
    series = catalogue_on(MONDAY).series
    text = f"It is {JAPAN}:2017-02-H2 on 2017-01-16, as 2017-03 of {KOREA}. Not {JAPAN}-x."
    assert with_names(text, series) == (
        f"It is Japan DES H2 Feb-17 on 2017-01-16, as Mar-17 of South Korea DES. Not {JAPAN}-x."
    )
    longer = "2017-Q2, 2017-WIN and 2017-01-30/2017-02-19: none"
    assert with_names(longer, series) == "Q2-17, Win-17 and 30 Jan – 19 Feb: none"
    desk.import_prices(*(f"{code},2017-01-13,2017-02-H2,9.4" for code in (JAPAN, KOREA)))
    desk.record("deal", "9.55")
    assert "It follows Japan DES." in " ".join(
        each.text for each in rationales_of(desk.market(KOREA))
    )
