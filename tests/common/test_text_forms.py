from datetime import UTC, date, datetime, time
from decimal import Decimal

import pytest

from common.canonical import canonical
from common.models import ExactDecimalField
from common.spreadsheets import csv_lines
from common.templatetags.desk import moment, price
from common.terminal import table

EMPTY_SHA256 = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855"


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (Decimal("1E+3"), '"1000"'),
        (Decimal("1.0E-7"), '"0.00000010"'),
        ({"b": (1, None), "B": {"z": True, "a": 2}}, '{"B":{"a":2,"z":true},"b":[1,null]}'),
        ("é\x1f\t\\/", '"é\\u001f\\t\\\\/"'),
        ([date(2017, 1, 3), time(16, 30)], '["2017-01-03","16:30:00"]'),
        (b"", f'"sha256:{EMPTY_SHA256}"'),
    ],
)
def test_canonical_text(value, text):
    assert canonical(value) == text


@pytest.mark.parametrize("value", [9.55, {"price": [9.55]}, datetime(2017, 1, 3), {1}])
def test_what_is_inexact_has_no_canonical_text(value):
    with pytest.raises(TypeError):
        canonical(value)


def test_csv_defuses_text_but_not_prices():
    row = ["=1+1", " @x", "-a", Decimal("-0.250"), None, 'a,"b"']
    assert list(csv_lines(["h"], [row])) == ["h\r\n", '\'=1+1,\' @x,\'-a,-0.250,,"a,""b"""\r\n']


def test_a_stored_decimal_keeps_its_digits():
    field = ExactDecimalField()
    assert str(field.from_db_value(field.get_prep_value(Decimal("9.550")))) == "9.550"
    for value in (9.55, Decimal("NaN")):
        with pytest.raises(TypeError):
            field.get_prep_value(value)


def test_missing_is_never_shown_as_zero():
    assert (price(None), price(Decimal("0.000"))) == ("n/a", "0.000")
    rows = [{"key": "T", "low": None, "value": Decimal(0)}, {"key": "", "low": None, "value": None}]
    assert table(rows) == "key  value\nT    0\n     n/a"


def test_a_moment_names_its_zone():
    at = datetime(2017, 7, 3, 18, 30, tzinfo=UTC)
    assert moment(at, "America/New_York") == "3 Jul 2017 14:30 New York"
