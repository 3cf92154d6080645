from datetime import date

import pytest

from tabular.cells import (
    currency_of,
    is_missing,
    parse_date,
    parse_datetime,
    parse_decimal,
    parse_period,
    parse_time,
    parse_yes_no,
)
from tabular.errors import TableError

NUMBERS = {
    "9.550": ["9.550", " +9.550 ", "$9.550", "9.550 €", "USD 9.550", "９.５５０"],
    "-0.35": ["-.35", "−0.35", "–0,35", "(0.35)", "-$0.35", "$-0.35", "($0.35)", "0.35-"],
    "1234.5": ["1,234.5", "1.234,5", "1 234,5", "1\u202f234.5", "1'234.5", "1234,5"],
    "1234567": ["1,234,567", "1.234.567", "12,34,567"],
    "0.125": ["0,125", "1.25E-01"],
    "145000": ["1.45E+05"],
    "0.00": ["-0.00"],
}
NOT_NUMBERS = [
    *("", "NaN", "inf", "-Infinity", "1e5", "1E+999", "1E-999", "9" * 16, "0." + "1" * 21, "5O.1"),
    *("1_000", "12%", "1,23,4", "1.2.3", "12 34", "--5", "(5", "-(5)", "5.", "5²", "1\x002", "1-2"),
    *("$5€", "1,234", "9" * 5000),
]
PERIODS = {
    "2027-03": [
        *("2027-03", "Mar-27", "MAR27", "march 2027", "Mar '27", "2027M03", "2027m3", "03/2027"),
        *("202703", "2027 Mar", "2027-03-01", "2027-03-01 00:00:00", "1 March 2027", "46447"),
    ],
    "2027-02-H1": ["2027-02-h1", "1H Feb 2027", "H1 Feb-27", "Feb-27 H1", "first half Feb 27"],
    "2027-02-H2": ["2027-02H2", "2H February 2027", "Feb 2H 2027", "2hfeb27", "2027–02–H2"],
    "2017-Q2": ["2017-q2", "Q2 2017", "2Q17", "Q2-17", "2017Q2"],
    "2018": ["2018", "Cal-18", "CAL 2018"],
    "2017-SUM": ["2017-sum", "Summer 2017", "Sum-17"],
    "2017-WIN": ["Win 17", "Winter 2017/18"],
    "2017-01-30/2017-02-19": ["2017-01-30/2017-02-19", "30 Jan 2017 to 19 Feb 2017"],
    "spot": ["SPOT"],
    "day-ahead": ["Day Ahead", "DA"],
    "1W": ["1w", "1 week"],
    "24M": ["24m", "24 months", "2Y"],
    "5Y": ["5y"],
    "0100Z": ["0100z"],
    "close": ["Close"],
}


def pairs(spellings):
    return [(text, meaning) for meaning, texts in spellings.items() for text in texts]


def test_numbers_keep_their_digits():
    for text, expected in pairs(NUMBERS):
        assert str(parse_decimal(text)) == expected, text


@pytest.mark.parametrize("text", NOT_NUMBERS, ids=lambda text: repr(text[:20]))
def test_what_is_no_number_is_refused(text):
    with pytest.raises(TableError):
        parse_decimal(text)


def test_a_given_mark_settles_a_lone_separator():
    assert parse_decimal("1,234", decimal_mark=".") == 1234
    assert str(parse_decimal("1,234", decimal_mark=",")) == "1.234"
    assert parse_decimal("1.234", decimal_mark=",") == 1234
    with pytest.raises(TableError, match=r"with '\.' as its decimal mark") as refused:
        parse_decimal("1,5", decimal_mark=".")
    assert "--decimal-mark" in refused.value.for_file


def test_a_currency_sign_is_reported():
    assert [currency_of(text) for text in ("€5", "5 gbp", "$5", "5")] == ["EUR", "GBP", "USD", None]


def test_dates():
    for text in [
        *("2017-01-16", "2017/1/16", "20170116", "16/01/2017", "1/16/17", "16.01.2017", "42751"),
        *("16-Jan-17", "16JAN2017", "Jan 16, 2017", "Monday, January 16th, 2017", "Mon 16 Jan 17"),
        *("2017-01-16T23:00:00Z", "16 Jan 2017 4:30 PM", "16. Januar 2017", "2017-01-16 (Mon)"),
    ]:
        assert parse_date(text) == date(2017, 1, 16), text
    assert parse_date("20-May-87") == date(1987, 5, 20)
    assert parse_date("03/04/2017", order="mdy") == date(2017, 3, 4)
    assert parse_date("03/03/2017") == date(2017, 3, 3)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("03/04/2017", "ambiguous.* Write it as YYYY-MM-DD.$"),
        ("17-01-16", "ambiguous.* Write it as YYYY-MM-DD.$"),
        ("2017-02-30", "not a date"),
        ("Mar-27", "not a date"),
        ("March 2027", "not a date"),
        ("16 Jan", "not a date"),
        ("0017-01-16", "not a date"),
        ("2017", "not a date"),
        ("Tue 16 Jan 2017", "is a Monday"),
        ("2017-01-16 25:00", "impossible time"),
    ],
)
def test_doubtful_dates_are_refused(text, cause):
    with pytest.raises(TableError, match=cause):
        parse_date(text)


def test_times():
    for text, expected in {
        "2017-01-16 16:30": "2017-01-16T16:30:00",
        "16/01/2017 4:30:05 pm": "2017-01-16T16:30:05",
        "Jan 16 2017 12am": "2017-01-16T00:00:00",
        "42751.6875": "2017-01-16T16:30:00",
        "2017-01-16T16:30:00.25Z": "2017-01-16T16:30:00.250000+00:00",
        "2017-01-16 16:30 +0800": "2017-01-16T16:30:00+08:00",
        "2017-01-16T16:30-03:30": "2017-01-16T16:30:00-03:30",
    }.items():
        assert parse_datetime(text).isoformat() == expected


@pytest.mark.parametrize("text", ["2017-01-16", "42751", "16:30", "2017-01-16 16:30 CST"])
def test_a_time_needs_a_date_a_clock_and_no_doubtful_zone(text):
    with pytest.raises(TableError):
        parse_datetime(text)


def test_periods():
    for text, expected in pairs(PERIODS):
        assert parse_period(text) == expected, text


@pytest.mark.parametrize(
    "text",
    [
        *("", "Feb", "2H Feb", "H1 2027", "2027-13", "2027-Q5", "2027-03-H3", "25M", "2026-03-27"),
        *("2017-02-19/2017-01-30", "Winter 17/19", "9999"),
    ],
)
def test_what_is_no_period_is_refused(text):
    with pytest.raises(TableError):
        parse_period(text)


def test_no_is_not_missing_and_missing_is_not_no():
    assert [parse_yes_no(text) for text in ("Yes", " TRUE", "n", "0")] == [True, True, False, False]
    assert all(map(is_missing, ("", " ", ".", "N/A", "#N/A", "—", "NaN")))
    assert not any(map(is_missing, ("no", "0", "#DIV/0!")))
    with pytest.raises(TableError):
        parse_yes_no("n/a")


@pytest.mark.parametrize("text", ["16:30", "4:30 pm", " 4:30PM"])
def test_a_time_alone_is_a_time_of_day_and_no_moment(text):
    assert parse_time(text).isoformat() == "16:30:00"
    with pytest.raises(TableError, match="is a time with no date"):
        parse_datetime(text)
