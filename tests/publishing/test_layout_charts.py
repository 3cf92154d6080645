from decimal import Decimal
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from common.charts import Chart, Point, Trace, draw
from common.charts.axes import across, number_scale


def elements(chart, name):
    return ElementTree.fromstring(draw(chart)).findall(f".//{{*}}{name}")


def line(*values, **more):
    points = (Point(f"P{n}", value and Decimal(value), **more) for n, value in enumerate(values))
    return tuple(points)


def test_an_axis_is_marked_at_round_numbers():
    scale = number_scale([Decimal("9.43"), Decimal("10.12")], 5)
    assert [text for _, text in scale.ticks] == ["9.4", "9.6", "9.8", "10.0", "10.2"]


@given(st.lists(st.decimals(-(10**9), 10**9, places=3), min_size=1))
def test_an_axis_holds_every_value(values):
    scale = number_scale(values, 5)
    assert all(0 <= scale.share(float(value)) <= 1 for value in values)
    assert 2 <= len(scale.ticks) <= 7


@pytest.mark.parametrize(
    ("axis", "ends", "labels"),
    [
        ("date", ["2017-01-16", "2017-01-18"], ["16 Jan", "17 Jan", "18 Jan"]),
        ("date", ["2017-01-16", "2017-04-16"], ["Feb-17", "Mar-17", "Apr-17"]),
        ("time", ["2017-01-16T09:00+08:00", "2017-01-16T11:00+08:00"], ["09:00", "10:00", "11:00"]),
    ],
)
def test_dates_and_times_are_labelled(axis, ends, labels):
    assert [text for _, text in across(axis, ends, 4)[0].ticks] == labels


def test_a_missing_value_breaks_the_line():
    paths = elements(Chart("T", (Trace("A", line("1", "2", None, "3")),)), "path")
    drawn = next(path.get("d") for path in paths if path.get("fill") == "none")
    assert (drawn.count("M"), drawn.count("L")) == (2, 1)


def test_text_stays_text_and_links_stay_on_the_site():
    name = '<script>"&'
    traces = (Trace(name, line("1", link="/a?b&c")), Trace("B", line("2", link="javascript:x")))
    assert name in [each.text for each in elements(Chart(name, traces), "text")]
    assert [each.get("href") for each in elements(Chart(name, traces), "a")] == ["/a?b&c"]


def test_a_chart_with_no_values_says_so():
    [text] = elements(Chart("T", (Trace("A", line(None)),)), "text")
    assert text.text == "No values to chart."


@pytest.mark.parametrize(("counts", "ticks"), [([0, 2], "012"), ([1], "012"), ([0, 1], "01")])
def test_counts_have_whole_ticks(counts, ticks):
    scale = number_scale(list(map(Decimal, counts)), 5)
    assert [text for _, text in scale.ticks] == list(ticks)
