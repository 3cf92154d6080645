from datetime import date

import pytest
from django.core.management import CommandError

from audit.models import Entry
from common.refusals import Refusal
from market_data.models import Vessel
from market_data.services import openings
from market_data.vessels import open_vessels, vessels_like
from tests.desk import MONDAY
from tests.market_data.lists import add_opening, add_vessel, by
from tests.shared import shared_file


@pytest.fixture
def load(run, reporter):
    def import_file(path, *options):
        result = run("import_vessels", path, "--user", "reporter", *options)
        return result["added"], result["changed"], result["skipped"]

    return import_file


def test_the_igu_fleet_gives_701_ships_once(load):
    fleet = shared_file("data/igu-lng-fleet.csv")
    assert load(fleet) == (701, 0, 0)
    entries = Entry.objects.count()
    assert (load(fleet), Entry.objects.count()) == ((0, 0, 701), entries)

    ship = Vessel.objects.get(imo="9338266")
    assert (ship.name, ship.capacity, ship.built) == ("Al Aamriya", 216200, 2008)
    assert ship.owner == "NYK Line, K Line, MOL, lino, Mitsui, Nakilat"
    assert [each.name for each in vessels_like("isaia GOLDEN")] == [
        "Golden Isaia (ex-Methane Shirley Elizabeth)"
    ]
    assert not any("\n" in str(value) for row in Vessel.objects.values_list() for value in row)


def test_the_number_outlasts_a_renaming_and_a_blank_erases_nothing(load, file_of):
    load(file_of("name,owner,capacity", "Petrel,Skua,160000"))
    assert load(file_of("Vessel,IMO No.", "PETREL,IMO 9443401")) == (0, 1, 0)
    assert load(file_of("imo,name,owner,Capacity (m³)", "9443401,Shag,,")) == (0, 1, 0)
    stored = Vessel.objects.values_list("name", "imo", "owner", "capacity")
    assert list(stored) == [("Shag", "9443401", "Skua", 160000)]


@pytest.mark.parametrize("imo", ["9.443401E+06", '"9,443,401"', "9443401.0", "imo 9443401"])
def test_a_spreadsheets_numbers_and_extra_columns_are_read(load, file_of, imo):
    load(file_of("flag,imo,name", f"Malta,{imo},Petrel"))
    assert list(Vessel.objects.values_list("imo", "name")) == [("9443401", "Petrel")]


def test_a_dry_run_stores_nothing(load, file_of):
    assert load(file_of("name,built", "Petrel,2010", "Petrel,2010"), "--dry-run") == (1, 0, 1)
    assert not Vessel.objects.exists()


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("9501187,Shag,1000", "Row 3, column imo: 9501187 fails its check digit"),
        ("950118,Shag,1000", "Row 3, column imo"),
        (",Shag,0", "Row 3, column capacity"),
        (",Shag,large", "Row 3.*capacity"),
        ("9501186,,1000", "Row 3.*name"),
        ("9443401,Shag,1000", "Row 3 describes Petrel differently from row 2"),
    ],
)
def test_one_bad_row_stores_none(load, file_of, row, message):
    with pytest.raises(CommandError, match=message):
        load(file_of("imo,name,capacity", "9443401,Petrel,160000", row))
    assert not Vessel.objects.exists()


def test_tonnes_are_not_taken_for_cubic_metres(load, file_of):
    with pytest.raises(CommandError, match="cubic metres"):
        load(file_of("name,capacity (t)", "Petrel,72000"))


def test_compliance_cannot_import(run, file_of, compliance):
    with pytest.raises(CommandError, match="role"):
        run("import_vessels", file_of("name,built", "Petrel,2010"), "--user", "compliance")


def test_an_opening_is_printed_from_its_entry_until_it_ends_or_is_taken_off(desk):
    opening = add_opening(desk, add_vessel(desk, capacity=160000))
    [listed] = open_vessels(MONDAY)
    assert (listed.name, listed.duration, listed.capacity) == ("Petrel", "30 days", 160000)
    days = [date(2017, 1, 13), date(2017, 2, 18), date(2017, 2, 19)]
    assert [len(open_vessels(day)) for day in days] == [0, 1, 0]

    desk.go_to(date(2017, 1, 17))
    openings.end_opening(**by(desk), opening=opening, version=1, reason="Fixed")
    assert [len(open_vessels(day)) for day in (MONDAY, desk.date)] == [1, 0]


def test_a_vessel_is_listed_once_and_open_once_at_a_time(desk):
    vessel = add_vessel(desk)
    with pytest.raises(Refusal, match="already listed"):
        add_vessel(desk, "petrel")
    add_opening(desk, vessel)
    with pytest.raises(Refusal, match="overlaps"):
        add_opening(desk, vessel, start_date=date(2017, 2, 18), end_date=None)
    add_opening(desk, vessel, start_date=date(2017, 2, 19), end_date=None)
    assert len(open_vessels(MONDAY)) == 2
