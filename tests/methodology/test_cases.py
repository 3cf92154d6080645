import csv
import json
from datetime import date, datetime
from decimal import Decimal

import pytest

from methodology.inputs import Row
from tests.methodology.desk import RANGE, SINGAPORE, SURVEY, VALUE, run
from tests.shared import shared_file


def moment(text):
    return datetime.fromisoformat(text).replace(tzinfo=SINGAPORE)


READERS = {
    **dict.fromkeys(("price", "volume", "adjustment"), Decimal),
    **dict.fromkeys(("delivery_start", "delivery_end"), date.fromisoformat),
    **dict.fromkeys(("time", "received"), moment),
    **dict.fromkeys(("confirmed", "firm"), lambda text: text == "yes"),
    "flags": lambda text: tuple(text.split()),
}


def read_rows(path):
    for number, cells in enumerate(csv.DictReader(path.read_text().splitlines()), 1):
        cells.pop("note", None)
        fields = {name: READERS.get(name, str)(text) for name, text in cells.items() if text}
        yield Row(id=number, **{"received": fields["time"]} | fields)


@pytest.mark.parametrize(
    ("name", "rules", "close"),
    [
        ("value-japan", VALUE, "16:30"),
        ("survey-india", SURVEY, "16:30"),
        ("range-singapore", RANGE, "17:00"),
    ],
)
def test_worked_case(name, rules, close):
    case = json.loads(shared_file(f"cases/{name}.json").read_text())
    rows = read_rows(shared_file(f"cases/{name}.csv"))
    outcome = run(*rows, rules=rules, on=date.fromisoformat(case["on"]), close=close)

    proposals = {value.period: value for value in outcome.proposals}
    for expected in case["periods"]:
        for field, answer in expected.items():
            assert str(getattr(proposals[expected["period"]], field)) == str(answer), expected
    screened = [{"row": r.row, "status": r.status, "reasons": [*r.reasons]} for r in outcome.rows]
    assert screened == case["rows"]
