from datetime import date
from decimal import Decimal

import pytest
from django.urls import reverse

from accounts.services.people import organisation_named
from assessments.adjustments.models import Adjustment
from catalogue.definitions import Assessed
from catalogue.selectors import catalogue_on
from catalogue.services import add_version
from catalogue.starting import new_rules
from publishing.contract_history.history import History
from publishing.services.entitlements import entitle
from tests.commands import run_json

CODE = "ethylene-nwe"
TODAY = date(2017, 2, 10)


@pytest.fixture
def settled(desk):
    series = Assessed(
        code=CODE,
        name="Ethylene",
        unit="€/t",
        region="jet-europe",
        rules=new_rules("contract-assessment", "€/t"),
        large_move_percent=Decimal(5),
    )
    add_version(
        actor=None,
        now=desk.now,
        changes={"series": {CODE: series}},
        effective_date=None,
        reason="-",
    )
    listed = (*catalogue_on(TODAY).reports["jet-weekly"].series, CODE)
    desk.change_catalogue("reports", "jet-weekly", series=listed)
    desk.import_prices(
        f"{CODE},2017-01-20,2017-01,1000",
        f"{CODE},2017-01-27,2017-01,1010",  # settled again
        f"{CODE},2017-01-27,2017-02,1040",
        f"{CODE},2017-02-03,2017-02,1040",
        f"{CODE},2017-02-10,2017-02,1040",
        f"{CODE},2017-02-10,2017-03,1100",  # settled ahead
        "fx-eurusd,2017-01-20,1600Z,1.0",
        "fx-eurusd,2017-01-20,0100Z,9",
        "fx-eurusd,2017-01-20,spot,9",
        "fx-eurusd,2017-01-27,spot,1.2",
        "fx-eurusd,2017-02-03,1600Z,1.1",
        "fx-eurusd,2017-02-10,0100Z,1.3",
    )
    return desk


def lines(rows):
    return [f"{r.date} {r.value} {r.change}{' provisional' * r.provisional}" for r in rows]


def test_by_contract_and_by_week(settled):
    euros, dollars = History(CODE, TODAY), History(CODE, TODAY, currency="USD")
    assert lines(euros.by_contract()) == ["2017-01-01 1010 None", "2017-02-01 1040 30"]
    assert lines(dollars.by_contract()) == [
        "2017-01-01 1111.00 None",  # at 1.1, the mean of 1.0 and 1.2
        "2017-02-01 1248.00 36.00 provisional",  # at 1.2, the mean of 1.1 and 1.3
    ]
    assert lines(dollars.by_week()) == [
        "2017-01-20 1010.00 None",
        "2017-01-27 1212.00 None",
        "2017-02-03 1144.00 33.00",
        "2017-02-10 1352.00 39.00 provisional",
    ]
    settled.import_prices("fx-eurusd,2017-02-10,1600Z,1.2")
    assert lines(History(CODE, TODAY, currency="USD").by_week())[-1] == "2017-02-10 1248.00 36.00"
    pounds = History(CODE, TODAY, currency="GBP").by_contract()[0]
    assert (pounds.value, pounds.note) == (None, "Missing fx-gbpusd.")


def test_a_step_is_noted_and_left_out_of_the_change(settled):
    Adjustment.objects.create(
        series=CODE,
        amount=Decimal(50),
        unit="€/t",
        state="announced",
        step_date=date(2017, 2, 3),
        proposed_by=settled.reporter,
        proposed_at=settled.now,
    )
    january, february = run_json("contract_history", CODE)
    assert (january["note"], february["value"], february["change"]) == ("", "1040", "-20")
    assert "adjustment of +50 €/t on 2017-02-03" in february["note"]


def test_a_subscriber_sees_only_their_dates(settled, person, admin, signed_in):
    customer = organisation_named(actor=None, now=settled.now, name="Customer")
    client = signed_in(person("reader", "subscriber", organisation=customer))
    url = reverse("contract-history", args=[CODE])
    assert client.get(url).status_code == 404
    assert "Ethylene" not in client.get(reverse("contract-prices")).text
    last = date(2017, 1, 20)
    entitle(actor=admin, now=settled.now, organisation=customer, report="jet-weekly", end_date=last)
    assert "Ethylene" in client.get(reverse("contract-prices")).text
    assert lines(row for row, _ in client.get(url).context["rows"]) == ["2017-01-01 1000 None"]
    download = client.get(url, {"by": "week", "currency": "USD", "csv": ""})
    assert download.text.splitlines()[1].startswith("2017-01-20,2017-01,1000.00,")
    assert download.content.startswith(b"\xef\xbb\xbfdate,"), "or Excel would garble €/t"
