import gzip
from dataclasses import replace
from datetime import date

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils import timezone

from jobs import outbox
from market_data.importing.kinds import KINDS
from market_data.importing.long_imports import run_import
from market_data.models import LongImport, Observation, Price, Vessel
from sources.models import Company
from tabular import limits

CELLS = "Date\tPrice\r\n2017-01-12\t55.10\r\n2017-01-13\t\r\n"


@pytest.fixture
def client(reporter, signed_in):
    return signed_in(reporter)


@pytest.fixture
def send(client):
    return lambda kind="prices", **data: client.post(reverse("import"), {"kind": kind, **data})


def shown_options(response):
    return [field.name for field in response.context["form"].options()["shown"]]


def again(response, **changes):
    """What the browser would send next."""
    return response.context["form"].data | changes


def store(send, preview):
    assert send(**again(preview, store=preview.context["seal"])).status_code == 302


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
    assert "1 Feb 2017" in send(**asked, date_order="dmy").text


def test_a_fault_is_named_by_row_and_column(send):
    page = send(cells="date,close\n2017-01-12,55\n2017-01-13,5S\n", series="brent-dated")
    [error] = page.context["form"].non_field_errors()
    assert error.startswith("Row 3, column 'close'")
    assert "seal" not in page.context


def test_the_fleet_is_uploaded_previewed_and_stored(send):
    fleet = b'Name,Shipowner,Capacity\n"Arctic\nTern","North,\nSouth",160000\nPetrel,West,174000\n'
    preview = send("vessels", file=SimpleUploadedFile("fleet.csv", fleet))
    assert ("2 added" in preview.text, Vessel.objects.count()) == (True, 0)
    send("vessels", file=SimpleUploadedFile("fleet.csv", fleet), store=preview.context["seal"])
    assert sorted(Vessel.objects.values_list("name", "owner", "capacity")) == [
        ("Arctic Tern", "North, South", 160000),
        ("Petrel", "West", 174000),
    ]


def test_nothing_sent_is_refused(send):
    assert "Choose a file" in send(series="brent-dated").text


def test_a_provider_s_matches_and_options_serve_its_next_file(send):
    first = send(cells="Tag,Auf,Zu\n01/02/2017,54,55\n", series="brent-dated", provider="Kurs AG")
    store(send, send(**again(first, match_0="date", match_2="value", date_order="dmy")))

    moved = {"cells": "Zu,Tag,Auf\n57,02/03/2017,56\n", "series": "brent-dated"}
    assert "seal" not in send(**moved, provider="Another").context
    recalled = send(**moved, provider="kurs ag")
    assert "as for the last file from Kurs AG" in recalled.text
    cleared = send(**again(recalled, date_order=""))
    assert "is ambiguous" in cleared.text
    store(send, recalled)
    stored = Price.objects.order_by("date").values_list("date", "value")
    assert list(stored) == [(date(2017, 2, 1), 55), (date(2017, 3, 2), 57)]


def test_matches_made_for_one_file_are_dropped_for_another(send):
    first = send(cells="date,open,last\n2017-01-12,54,55\n", series="brent-dated")
    other = send(**again(first, match_1="value", cells="date,volume,price\n2017-01-12,900,55\n"))
    store(send, other)
    assert Price.objects.get().value == 55


def test_observations_with_no_headings_are_matched_by_hand(send):
    cells = "bid\tMar-17\t9,50\tAlpha\t2017-01-16 10:05\tx\n"
    first = send("observations", cells=cells, series="lng-des-japan")
    names = ["kind", "period", "price", "source", "time", "ignore"]
    store(send, send(**again(first, **{f"match_{n}": name for n, name in enumerate(names)})))
    bid = Observation.objects.get()
    assert (bid.period, str(bid.price), bid.source.name) == ("2017-03", "9.50", "Alpha")


def test_a_first_row_that_could_be_a_company_is_asked_about(send):
    first = send("companies", cells="Alpha\ttrader\nBeta\tbroker\n")
    asked = send(**again(first, match_0="name", match_1="type"))
    assert "Row 1 could be headings or data. Say which with “First row”" in asked.text
    store(send, send(**again(asked, first_row="data")))
    assert sorted(Company.objects.values_list("name", flat=True)) == ["Alpha", "Beta"]


def test_a_long_import_is_left_to_the_worker(send, client, editor, signed_in, monkeypatch):
    monkeypatch.setitem(KINDS, "companies", replace(KINDS["companies"], long_from=2))
    for cells in ("name,type\nAlpha,trader\nBeta,broker\n", "name,type\nGamma,buyer\nDelta,cat\n"):
        store(send, send("companies", cells=cells))
    progress = reverse("import-progress")
    assert "Waiting for the worker" in client.get(progress).text
    assert not Company.objects.exists()

    outbox.drain(timezone.now())
    run_import(clock=timezone.now, import_id=LongImport.objects.earliest("pk").pk)
    page = client.get(progress).text
    assert "2 added, 0 changed" in page
    assert "Row 3, column &#x27;type&#x27;" in page
    assert "hx-trigger" not in page
    assert sorted(Company.objects.values_list("name", flat=True)) == ["Alpha", "Beta"]
    assert not any(bytes(each.content) for each in LongImport.objects.all())
    assert "pasted cells" not in signed_in(editor).get(progress).text


def test_a_file_that_swells_or_is_too_large_is_refused(send, monkeypatch):
    packed = gzip.compress(b"0" * 11 * limits.MB)
    assert "swells past 10 MB" in send(file=SimpleUploadedFile("a.csv", packed)).text
    monkeypatch.setattr(limits, "FILE_BYTES", limits.MB)
    assert "is over 1 MB" in send(file=SimpleUploadedFile("a.csv", b"0" * (limits.MB + 1))).text
