from datetime import date
from decimal import Decimal

import pytest

from tabular.prices import read_prices
from tests.tabular.writing import prices, refusal

EXPECTED = [("2017-01-12", "55.38"), ("2017-01-13", "-0.5")]
BODY = "2017-01-12,55.38\n2017-01-13,-0.5\n"


def rows(text, **options):
    return read_prices(text.encode(), **options).rows


@pytest.mark.parametrize(
    "text",
    [
        BODY,
        "Brent, daily\n\n" + BODY,
        "Date:,2020-02-02\nTrade date,Settle\n" + BODY,
        "When,Brent\n,USD/bbl\n" + BODY + "\nAverage,27.44\nSource: EIA, 2017\n",
        "date,value\n2017-01-12,55.38\ndate,value\n2017-01-13,-0.5",
        "sep=;\ndate;value\n12.01.2017;55,38\n13.01.2017;-0,5\n",
        "12/01/2017;55,38\n13/01/2017;-0,5\n",
        '"date,value"\n"2017-01-12,55.38"\n"2017-01-13,-0.5"\n',
        "date,value;;\n2017-01-12,55.38;;\n2017-01-13,-0.5;;\n",
        '"date" , "value"\n"2017-01-12" , "55.38"\n"2017-01-13" , "-0.5"\n',
        "date        value\n2017-01-12  55.38\n2017-01-13  -0.5\n",
        ",date,Brent\n0,2017-01-12,55.38\n1,2017-01-13,-0.5\n",
        "price,day\n55.38,42747\n-0.5,42748\n",
        "42747\t55.38\r42748\t-0.5\r",
        "Date,Price,Open,Vol.,Change %\n1/13/2017,-0.5,1,2K,3%\n1/12/2017,55.38,1,2K,3%\n",
    ],
)
def test_layouts(text):
    assert prices(text) == EXPECTED


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("date,value\n01/02/2017,5\n", ["Row 2, column 'date'", "--date-order"]),
        ("date,value\n13/01/2017,5\n01/14/2017,5\n", ["Row 3", "--date-order"]),
        ("date,value\n17/01/16,5\n17/01/17,5\n17/01/18,5\n", ["ymd", "--date-order"]),
        ("date,value\n17-01-16,5\n", ["ymd", "--date-order"]),
        ('date,value\n2017-01-12,"1,234"\n', ["Row 2", "--decimal-mark"]),
        ("date;value\n2017-01-12;65.000\n", ["Row 2", "--decimal-mark"]),
        ("date;value\n2017-01-12;6,5\n2017-01-13;6.5\n", ["Row 3", "--decimal-mark"]),
        ("date,value\n\n2017-01-12,5O.1\n", ["Row 3, column 'value'", "'5O.1'"]),
        ("date,value\n2017-01-12,55,38\n", ["Row 2", "3 cells"]),
        ("date,value\n" + BODY + "2017-01-1", ["Row 4", "cut off"]),
        ("date,value\n" + BODY + '2017-01-16,"5', ["Row 4", "cut off"]),
        ("date,value\n" + BODY + "2017-13-45,5\n", ["Row 4", "not a date"]),
        ("date,value\n" + BODY + "#REF!,5\n", ["Row 4", "not a date"]),
        ("date,value\n" + BODY + ",5\n", ["Row 4", "no date"]),
        ("date,value\n" + BODY + "2017-01,5\n", ["Row 4", "not a date"]),
        ("2O17-01-11,5\n" + BODY, ["Row 1", "not a date"]),
        ("date,value\n" + BODY + "2017-01-12,55.39\n", ["Row 4", "55.39", "55.38 in row 2"]),
        ("date,value\n2017-01-12,$30\n2017-01-12,€30\n", ["30 EUR here", "30 USD in row 2"]),
        ("date,low,high\n2017-01-12,1,5\n2017-01-12,2,4\n", ["3 (2 to 4) here", "3 (1 to 5) in"]),
        ("date,value,currency\n2017-01-12,$30,AUD\n", ["Row 2", "both AUD and USD"]),
        ("date,value,unit,currency\n2017-01-12,30,EUR,USD\n", ["Row 2", "both EUR and USD"]),
        ("date,low,high\n2017-01-12,$30,€32\n", ["Row 2", "both EUR and USD"]),
        ("date,period,value\nsoon,2017-03,5\n", ["Row 2", "'soon'"]),
        ("date,open,close\n2017-01-12,1,2\n", ["'open', 'close'", "--column"]),
        ("date,brent,lots\n2017-01-12,55.3 USD/bbl,2\n", ["'brent', 'lots'", "--column"]),
        ("date,price,price\n2017-01-12,1,2\n", ["--column"]),
        ("start date,end date,price\n2017-01-12,2017-01-13,2\n", ["could be the date"]),
        ("date,low,high\n2017-01-12,3,2\n", ["Row 2", "low, 3, is above"]),
        ("date,value\nJan-03,1\nJan-04,2\nJan-05,3\n", ["days with no year"]),
        ("date,Brent\n2017-01-12,5O\n", ["Row 2, column 'Brent'"]),
        ("date,bid\n2017-01-12,5\n", ["one side", "--column"]),
        ("date,contract,value\n2017-01-12,CLH7,5\n", ["not a period"]),
        ("date,delivery start,value\n2017-01-12,2017-03-01,5\n", ["'period'"]),
        ("\n \n", ["empty"]),
        ("<!DOCTYPE html><p>Not found", ["web page"]),
    ],
)
def test_refusals_name_place_cause_and_cure(text, words):
    message = refusal(text)
    assert [word for word in words if word not in message] == [], message


def test_options_settle_doubts():
    text = "date;a;b\n01/02/17;1.234;2\n"
    found = prices(text, column="a", date_order="mdy", decimal_mark=",")
    assert found == [("2017-01-02", "1234")]
    assert prices(text, column="3", date_order="ymd") == [("2001-02-17", "2")]


def test_a_column_number_that_is_also_part_of_a_heading_is_refused():
    assert "fits columns" in refusal("date,Contract 1,Contract 2\n2017-01-12,1,2\n", column="2")


def test_one_cell_settles_its_column():
    text = "date\tvalue\n01/02/2017\t1,234\n13/02/2017\t1,5\n"
    assert prices(text) == [("2017-02-01", "1.234"), ("2017-02-13", "1.5")]


def test_many_faults_are_listed_then_counted():
    lines = refusal("date,value\n" + "2017-01-12,x\n" * 30).splitlines()
    assert [line[:5] for line in lines[:5]] == [f"Row {n}" for n in range(2, 7)]
    assert lines[5:] == ["... and 25 more."]


def test_a_file_cut_inside_its_last_number():
    text = "date,value\n" + "".join(f"2017-01-{day},55.{day}\n" for day in range(10, 20))
    assert prices(text[:-1])[-1] == ("2017-01-19", "55.19")
    assert "cut off" in refusal(text[:-2])
    assert "cut off" in refusal(text + "2017-01-20,")
    assert len(prices(text + "2017-01-20,\n")) == 10


def test_repeats_and_blanks_are_counted():
    file = read_prices(f"date,value\n{BODY}2017-01-12,55.380\n2017-01-13,\n".encode())
    assert len(file.rows) == 2
    assert file.skipped == {"repeated": 1, "no price": 1}


def test_midpoints_are_exact_and_need_both_sides():
    [row] = rows("date,bid,ask\n2017-01-12,50.01,50.02\n2017-01-13,50,\n")
    assert (str(row.value), row.low, row.high) == ("50.015", None, None)
    first, second = rows("date,low,high,value\n2017-01-12,1,2,\n2017-01-13,1,2,1.2\n")
    assert (first.value, first.low, first.high) == (Decimal("1.5"), 1, 2)
    assert second.value == Decimal("1.2")


def test_series_come_from_a_column_or_from_headings():
    long = "Series,Date,Contract,Price\nTTF,2017-01-12,Mar-17,1\nNBP,2017-01-12,Q2 17,2\n"
    assert [(r.series, r.period) for r in rows(long)] == [("ttf", "2017-03"), ("nbp", "2017-Q2")]
    wide = "date,TTF (EUR/MWh),Henry Hub\n2017-01-12,1,2\n"
    both = rows(wide, known_series=["ttf", "henry-hub"])
    assert [(r.series, r.unit) for r in both] == [("ttf", "EUR/MWh"), ("henry-hub", None)]
    assert [row.value for row in rows(wide, series="henry-hub")] == [2]
    assert "'Henry Hub'" in refusal(wide, known_series=["ttf"])


def test_periods_come_from_headings_or_from_labels():
    curve = rows("date,Mar-17,Q2 2017\n2017-01-12,1,2\n")
    assert [(row.period, row.value) for row in curve] == [("2017-03", 1), ("2017-Q2", 2)]
    assert [row.period for row in rows("date,Spot,1M\n2017-01-12,1,2\n")] == ["1M", "spot"]
    for heading in ("", "When,Period,Price\n", "Settlement Date,Strip,Price\n"):
        [row] = rows(heading + "2017-01-12,Mar-17,1\n")
        assert (row.date, row.period) == (date(2017, 1, 12), "2017-03")


@pytest.mark.parametrize("heading", ["Release date", "Updated"])
def test_a_release_date_does_not_date_the_prices(heading):
    assert prices(f"Month,Price,{heading}\n2016M12,5,2017-01-12\n") == [("2016-12-01", "5")]


@pytest.mark.parametrize(
    ("text", "unit", "currency"),
    [
        ("date,Price [p/th]\n2017-01-12,5", "p/th", None),
        ("date,price_eur_mwh\n2017-01-12,5", "eur/mwh", None),
        ("date,Price in $/bbl\n2017-01-12,5", "$/bbl", None),
        ("date,price\n,EUR/MWh\n2017-01-12,5", "EUR/MWh", None),
        ("Jet (Dollars per Gallon)\ndate,price\n2017-01-12,5", "Dollars per Gallon", None),
        ("date,price,unit\n2017-01-12,5,USD/t", "USD/t", None),
        ("date,price,currency,unit\n2017-01-12,5,EUR,MWh", "EUR/MWh", "EUR"),
        ("date,Price (NOK/Sm3)\n2017-01-12,5", "NOK/Sm3", None),
        ("date,TTF EUR/MWh (settle)\n2017-01-12,5", "EUR/MWh", None),
        ("date,price (EUR)\n2017-01-12,5", None, "EUR"),
        ("date,price\n2017-01-12,£5", None, "GBP"),
        ("date,low,high\n2017-01-12,4,£6", None, "GBP"),
        ("date,price (USD/MWh),unit\n2017-01-12,5,MWh", "USD/MWh", None),
        ("date,price (USD/t),unit\n2017-01-12,5,USD", "USD/t", "USD"),
        ("date,price (USD/t),unit\n2017-01-12,5,EUR/t", "EUR/t", None),
        ("date,Price (FOB)\n2017-01-12,5", None, None),
    ],
)
def test_stated_units_are_never_lost(text, unit, currency):
    [row] = rows(text)
    assert (row.unit, row.currency) == (unit, currency)


def test_an_ecb_cross_rounds_half_away_from_zero():
    found = rows("Date,USD,JPY,GBP,\n2017-01-12,1.000001,120,2,\n2017-01-13,1.1,120,N/A,\n")
    assert [str(row.value) for row in found] == ["1.000001", "0.500001", "1.1"]
    assert "above zero" in refusal("Date,USD,JPY,GBP\n2017-01-12,1.1,120,0\n")


@pytest.mark.parametrize(
    ("footer", "unit"),
    [
        ("All prices in EUR/bbl", "EUR/bbl"),
        ("Note: prices are quoted in EUR/bbl", "EUR/bbl"),
        ("Note: converted from EUR/bbl", None),
    ],
)
def test_a_footer_may_state_the_unit(footer, unit):
    assert [row.unit for row in rows(f"date,price\n{BODY}{footer}\n")] == [unit, unit]


def test_a_market_column_with_one_known_code_names_the_series():
    text = "date,market,price\n2017-01-12,TTF,20\n"
    assert [row.series for row in rows(text, known_series=["ttf"])] == ["ttf"]
    assert [row.series for row in rows(text, known_series=["nbp"])] == [None]
    known = ["ttf", "nbp", "ttf-month-index"]
    assert [row.series for row in rows(text, known_series=known, series="nbp")] == ["ttf"]
    assert [row.series for row in rows(text, known_series=known, series="ttf-month-index")] == [
        None
    ]
