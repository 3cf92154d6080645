from datetime import date

import pytest
from django.urls import reverse

from market_data.models import Price, Vessel
from tests.shared import shared_file

CELLS = "Date\tPrice\r\n2017-01-12\t55.10\r\n2017-01-13\t\r\n"


@pytest.fixture
def send(reporter, signed_in):
    client = signed_in(reporter)
    return lambda page="import-prices", **data: client.post(reverse(page), data)


def shown_options(response):
    return [field.name for field in response.context["form"].options()["shown"]]


def test_a_preview_stores_nothing_and_only_what_was_previewed_is_stored(send):
    preview = send(cells=CELLS, series="brent-dated")
    assert "1 added, 0 changed, 1 skipped (1 no price)" in preview.text
    assert "12 Jan 2017" in preview.text
    seal = preview.context["seal"]
    other = send(cells=CELLS.replace("55.10", "5.51"), series="brent-dated", store=seal)
    assert "changed since the preview" in other.text
    assert not Price.objects.exists()

    assert send(cells=CELLS, series="brent-dated", store=seal).status_code == 302
    assert [str(price.value) for price in Price.objects.all()] == ["55.10"]


def test_an_option_appears_when_the_reader_asks_for_it(send):
    asked = {"cells": "date,value\n01/02/2017,55\n", "series": "brent-dated"}
    refused = send(**asked)
    assert shown_options(refused) == ["series", "provider", "date_order"]
    assert "“Date order”" in refused.text
    assert "--date-order" not in refused.text
    assert send(**asked, date_order="dmy").context["reading"].rows[0].date == date(2017, 2, 1)


def test_a_fault_is_named_by_row_and_column(send):
    page = send(cells="date,close\n2017-01-12,55\n2017-01-13,5S\n", series="brent-dated")
    [error] = page.context["form"].non_field_errors()
    assert error.startswith("Row 3, column 'close'")
    assert "seal" not in page.context


def test_the_fleet_is_uploaded_previewed_and_stored(send):
    path = shared_file("data/igu-lng-fleet.csv")
    with path.open("rb") as file:
        preview = send("import-vessels", file=file)
    assert ("701 added" in preview.text, Vessel.objects.count()) == (True, 0)
    with path.open("rb") as file:
        send("import-vessels", file=file, store=preview.context["seal"])
    assert Vessel.objects.count() == 701


def test_nothing_sent_is_refused(send):
    assert "Choose a file" in send(series="brent-dated").text
