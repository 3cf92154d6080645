from datetime import date, timedelta

import pytest

from assessments.services.signing import close_early
from assessments.windows import Windows
from catalogue.selectors import Catalogues, catalogue_on
from common.refusals import Forbidden, Refusal
from tests.desk import JAPAN, utc

SPAIN, CHILE = "lng-des-spain", "lng-des-chile"


def window(code, on):
    on = date.fromisoformat(on)
    found = Windows(Catalogues()).of(catalogue_on(on).assessed[code], on)
    return [f"{at:%m-%d %H:%M}" for at in (found.opens_after, found.closes_at, found.cut_off)]


def date_of(code, time, received=None):
    return str(Windows(Catalogues()).date_of(code, utc(time), utc(received or time)))


@pytest.mark.parametrize(
    ("code", "on", "opens", "closes", "cut_off"),
    [
        (JAPAN, "2017-01-16", "01-13 08:30", "01-16 08:30", "01-16 08:30"),
        (SPAIN, "2017-01-16", "01-12 16:30", "01-13 16:30", "01-16 08:30"),
        # New York was shut on Monday the 16th, so two issues share Friday's window.
        (CHILE, "2017-01-16", "01-12 19:30", "01-13 19:30", "01-16 08:30"),
        (CHILE, "2017-01-17", "01-12 19:30", "01-13 19:30", "01-17 08:30"),
        (CHILE, "2017-01-18", "01-13 19:30", "01-17 19:30", "01-18 08:30"),
        # Singapore was shut on Monday the 30th, so London's Friday is not lost.
        (SPAIN, "2017-01-31", "01-26 16:30", "01-30 16:30", "01-31 08:30"),
        # New York's clocks changed on 12 March, and London's on the 26th.
        (CHILE, "2017-03-14", "03-10 19:30", "03-13 18:30", "03-14 08:30"),
        (SPAIN, "2017-03-28", "03-24 16:30", "03-27 15:30", "03-28 08:30"),
    ],
)
def test_windows_in_utc(db, code, on, opens, closes, cut_off):
    assert window(code, on) == [opens, closes, cut_off]


def test_the_close_itself_is_inside_the_window(db):
    assert date_of(JAPAN, "2017-01-16 08:30:00") == "2017-01-16"
    assert date_of(JAPAN, "2017-01-16 08:30:01") == "2017-01-17"


def test_a_row_that_missed_one_cut_off_counts_in_the_issue_that_shares_its_window(db):
    assert date_of(CHILE, "2017-01-13 18:00") == "2017-01-16"
    assert date_of(CHILE, "2017-01-13 18:00", received="2017-01-16 15:00") == "2017-01-17"
    assert date_of(SPAIN, "2017-01-13 15:00", received="2017-01-16 15:00") == "2017-01-16"


def shut(desk, by=None):
    close_early(actor=by or desk.editor, now=desk.now, on=desk.date, series=[JAPAN], reason="Storm")


def test_what_follows_an_early_close_counts_on_the_next_date(desk):
    desk.now = utc("2017-01-16 05:00")
    shut(desk)
    assert window(JAPAN, "2017-01-16")[1] == window(JAPAN, "2017-01-17")[0] == "01-16 05:00"
    assert date_of(JAPAN, "2017-01-16 05:01") == "2017-01-17"
    assert window("lng-des-china", "2017-01-16")[1] == "01-16 08:30"


def test_only_an_editor_closes_early_and_only_an_open_market(desk):
    with pytest.raises(Forbidden):
        shut(desk, by=desk.reporter)
    with pytest.raises(Refusal, match="already closed"):
        shut(desk)
    desk.date += timedelta(days=2)
    with pytest.raises(Refusal, match="has not opened"):
        shut(desk)


def test_an_open_market_is_assessed_as_if_it_closed_now(desk):
    desk.now = utc("2017-01-16 00:10")
    desk.record("bid", "9.50", time="2017-01-16 08:00")
    desk.record("offer", "9.60", time="2017-01-16 08:00")
    assert desk.values()["2017-02-H2"] == "9.550 B"
    desk.now = utc("2017-01-16 08:00")  # eight hours on, neither stands
    assert desk.values()["2017-02-H2"] == "n/a"
