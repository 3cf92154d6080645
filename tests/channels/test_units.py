"""A series changes its unit, and each price keeps the unit of its own date."""

import io
from datetime import date
from decimal import Decimal

import openpyxl
import pytest

from catalogue.services import add_reference_series
from market_data.models import Price
from publishing.entitlements import Reader
from publishing.mailing.crossings import alert_letter
from publishing.models import Edition, PriceAlert
from tests.api import api_client

UNITS = ["$/MMBtu", "€/MWh", "€/MWh"]


@pytest.fixture
def hub(desk):
    add_reference_series(actor=None, now=desk.now, code="hub", unit="$/MMBtu")
    desk.import_prices("hub,2017-01-16,2017-02,6.000")
    desk.change_catalogue("series", "hub", effective_date=date(2017, 1, 17), unit="€/MWh")
    desk.go_to(date(2017, 1, 18))
    desk.import_prices("hub,2017-01-17,2017-02,19.300", "hub,2017-01-18,2017-02,20.100")
    return desk


def test_the_api_and_the_workbook_give_the_unit_of_each_date(hub):
    client = api_client(hub.editor)
    for route in ("prices", "changes"):
        rows = client.get(f"/api/v1/{route}/?series=hub").json()["results"]
        assert [row["unit"] for row in rows] == UNITS
    content = client.get("/api/v1/prices/?series=hub&format=xlsx").content
    heading, *rows = openpyxl.load_workbook(io.BytesIO(content)).active.values
    assert [row[heading.index("unit")] for row in rows] == UNITS


def test_a_change_of_unit_sets_off_no_alert(hub):
    def letter(level, day):
        alert = PriceAlert(code="hub", level=Decimal(level))
        price = Price.objects.get(series="hub", date__day=day)
        return alert_letter(alert, price, Edition(), Reader(hub.editor, hub.now.date()))

    assert letter("7", 17) is None
    assert "Before: 19.300 €/MWh" in letter("20", 18).text
