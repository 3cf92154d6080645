from decimal import Decimal

from common.templatetags.desk import datalist, dated, working


def test_drafted_dates_are_put_in_words_and_nothing_else_is():
    assert dated("Due on 2027-01-04.") == "Due on 4 Jan 2027."
    assert dated("2027-03-H1, or 2027-13-40") == "2027-03-H1, or 2027-13-40"


def test_a_working_figure_has_its_thousands_marked():
    assert working(Decimal("64550")) == "64,550"
    assert working(Decimal("64550.12345678")) == "≈64,550.123457"


def test_suggestions_stay_text():
    assert datalist("names", ['A "&" B', ("<i>", "</option>")]) == (
        '<datalist id="names"><option value="A &quot;&amp;&quot; B"></option>'
        '<option value="&lt;i&gt;">&lt;/option&gt;</option></datalist>'
    )
