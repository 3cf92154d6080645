from dataclasses import replace
from datetime import date

from common.canonical import canonical
from market_data.details import details_of
from market_data.services import clearances, observations
from publishing.layout.issue import lay_out
from tests.desk import COMPANIES, INDIA, KOREA
from tests.publishing.layouts import printed, rows

QUOTES, DEALS = "East Asia's firm", "Latest spot deals"
TUESDAY = date(2017, 1, 17)


def prices(desk):
    return [row[5].split()[0] for row in rows(desk, DEALS)]


def clear(desk, observation, side):
    observation.refresh_from_db()
    return clearances.clear(
        actor=desk.editor,
        now=desk.now,
        observation=observation,
        version=observation.version,
        side=side,
        grounds="It announced the deal",
    )


def amend(desk, observation, **changes):
    observation.refresh_from_db()
    observations.amend(
        actor=desk.reporter,
        now=desk.now,
        observation=observation,
        version=observation.version,
        details=replace(details_of(observation), **changes),
        reason="Heard more",
    )


def test_only_firm_counted_east_asian_quotes_are_listed(desk):
    desk.record("bid", "9.40", time="2017-01-16 10:00")
    desk.record("bid", "9.45", time="2017-01-16 11:00")
    desk.record("offer", "9.60", port="Chita")
    desk.record("offer", "9.61", firm="no", source="Delta")
    desk.record("offer", "9.62", period="2017-09-H1", source="Delta")
    desk.record("bid", "9.00", series=INDIA, period="2017-03")
    unnamed = ["Undisclosed"]
    assert rows(desk, QUOTES) == [
        ["Japan", "16 Jan 10:00", "Bid", "H2 Feb-17", "", "", "9.40 $/MMBtu", *unnamed, "Ended"],
        ["Japan", "16 Jan 11:00", "Bid", "H2 Feb-17", "", "", "9.45 $/MMBtu", *unnamed, "Standing"],
        [
            *("Japan", "16 Jan 12:00", "Offer", "H2 Feb-17", "Chita", "", "9.60 $/MMBtu"),
            *("Undisclosed", "Standing"),
        ],
    ]


def test_no_source_note_or_uncleared_party_is_printed(desk):
    desk.record("bid", "9.40", note="Secret")
    desk.record(
        "deal",
        "9.50",
        buyer="Delta",
        seller="Echo",
        port="Secret jetty",
        adjustment="0.01",
        note="Secret",
    )
    assert prices(desk) == ["9.50"]
    everything = canonical(lay_out(desk.draft())) + " ".join(printed(desk))
    assert [word for word in (*COMPANIES, "Secret") if word in everything] == []


def test_a_name_is_printed_only_on_its_side_and_while_cleared(desk):
    deal = desk.record("deal", "9.50", buyer="Delta", seller="Echo")
    clearance = clear(desk, deal, "seller")
    assert rows(desk, DEALS)[0][6:8] == ["Undisclosed", "Echo"]
    clearances.take_back(actor=desk.editor, now=desk.now, clearance=clearance, reason="A mistake")
    assert rows(desk, DEALS)[0][6:8] == ["Undisclosed", "Undisclosed"]


def test_the_five_latest_deals_reach_back_into_earlier_issues(desk):
    for hour, price in ((9, "9.51"), (10, "9.52"), (11, "9.53"), (12, "9.54")):
        desk.record("deal", price, time=f"2017-01-16 {hour:02}:00")
    desk.publish()
    desk.go_to(TUESDAY)
    desk.record("deal", "9.55")
    desk.record("deal", "9.10", series=INDIA, period="2017-03", time="2017-01-17 13:00")
    assert prices(desk) == ["9.10", "9.55", "9.54", "9.53", "9.52"]


def test_held_and_unconfirmed_deals_are_left_out_even_when_a_rumour_is_admitted(desk):
    desk.record("deal", "9.51", flags="wash")
    desk.record("deal", "9.52", confirmed="no")
    admitted = desk.record("deal", "9.53", confirmed="no")
    desk.rule(admitted, admit=True)
    assert desk.screened(admitted)[0] == "counted"
    assert prices(desk) == []


def test_a_later_window_never_reaches_an_earlier_issue(desk):
    monday = desk.date
    desk.record("deal", "9.50")
    desk.go_to(TUESDAY)
    desk.record("deal", "9.55")
    desk.record("bid", "9.45")
    desk.date = monday
    assert prices(desk) == ["9.50"]
    assert rows(desk, QUOTES) == []


def test_details_added_later_show_when_they_were(desk):
    sized, noted, named = (
        desk.record("deal", f"9.5{n}", time=f"2017-01-16 1{3 - n}:00", buyer="Delta")
        for n in range(3)
    )
    desk.publish()
    desk.go_to(TUESDAY)
    amend(desk, sized, port="Chita")
    amend(desk, noted, note="Only for the desk")
    clear(desk, named, "buyer")
    assert [(row[3], row[6], row[8]) for row in rows(desk, DEALS)] == [
        ("Chita", "Undisclosed", "17 Jan 17"),
        ("", "Undisclosed", ""),
        ("", "Delta", "17 Jan 17"),
    ]


def test_an_earlier_deal_that_is_now_in_doubt_is_dropped(desk):
    flagged, denied, _ = (desk.record("deal", f"9.5{n}") for n in range(3))
    desk.publish()
    desk.go_to(TUESDAY)
    amend(desk, flagged, flags="wash")
    amend(desk, denied, confirmed=False)
    assert prices(desk) == ["9.52"]


def test_a_verified_deal_is_listed_though_it_never_counted(desk):
    parties = {"buyer": "Delta", "seller": "Echo"}
    desk.record("deal", "9.50", **parties)
    desk.record("deal", "9.50", received="2017-01-16 16:59", source="Delta", **parties)
    desk.record("deal", "9.51", time="2017-01-12 12:00", received="2017-01-16 12:00")
    desk.record("deal", "9.52", time="2017-01-16 13:00", period="2017-09-H1")
    desk.record("deal", "9.53", period="2017-09-H1", flags="wash")
    desk.record("deal", "9.54", time="2017-01-12 12:00", confirmed="no")
    assert prices(desk) == ["9.52", "9.50", "9.51"]


def test_quotes_are_in_order_of_market_and_period(desk):
    desk.record("bid", "9.10", series=KOREA, time="2017-01-16 09:00")
    desk.record("bid", "9.20", period="2017-03-H1", time="2017-01-16 10:00")
    desk.record("bid", "9.30")
    assert [row[6].split()[0] for row in rows(desk, QUOTES)] == ["9.30", "9.20", "9.10"]
