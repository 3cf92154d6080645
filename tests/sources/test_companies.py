from datetime import date

import pytest

from common.refusals import Conflict, Forbidden, Refusal
from sources import selectors
from sources.names import lookalikes
from sources.services import companies, submitters
from sources.standing import Standings


@pytest.mark.parametrize("name", ["alder energy", " ALDER\u00a0 Energy\t", "ale", "A\u200bLE"])
def test_a_company_is_found_by_any_spelling(alder, name):
    assert selectors.find_company(name) == alder


@pytest.mark.parametrize("name", ["", "Alder", "%", "A_E", "Alder Energy\nALE"])
def test_part_of_a_name_finds_nothing(alder, name):
    assert selectors.find_company(name) is None


def test_case_is_ignored_beyond_ascii(company):
    assert company("Ørn Énergie") == selectors.find_company("øRN éNERGIE")


def test_an_unknown_company_is_added_once_as_pending(person, by, standing):
    submitter = person("back", "submitter")
    added = companies.company_named(**by(submitter), name=" New  Co ")
    assert companies.company_named(**by(submitter), name="NEW CO") == added
    assert (added.name, added.type, standing(added).status) == ("New Co", "", "pending")


def test_an_admin_adds_no_company(admin, by):
    with pytest.raises(Forbidden):
        companies.company_named(**by(admin), name="New Co")


@pytest.mark.parametrize(
    "details",
    [
        {"name": "ale"},
        {"name": "B", "aliases": ["alder energy"]},
        {"name": " "},
        {"name": "x" * 201},
    ],
)
def test_a_taken_or_impossible_name_is_refused(alder, company, details):
    with pytest.raises(Refusal):
        company(**details)
    assert selectors.company_names() == ["Alder Energy"]


def test_a_former_name_still_finds_it_and_a_stale_edit_is_refused(alder, reporter, by):
    edit = {"company": alder, "version": 1, "type": "trader", "aliases": []}
    companies.edit_company(**by(reporter), name="Alder Global", **edit)
    assert selectors.find_company("Alder Energy").name == "Alder Global"
    with pytest.raises(Conflict, match="Alder Global"):
        companies.edit_company(**by(reporter), name="Alder Gas", **edit)


def test_a_reporter_cannot_make_a_verified_company_a_broker(alder, verify, reporter, editor, by):
    verify(alder)
    edit = {"company": alder, "version": 1, "name": alder.name, "type": "broker", "aliases": []}
    with pytest.raises(Forbidden):
        companies.edit_company(**by(reporter), **edit)
    assert companies.edit_company(**by(editor), **edit).type == "broker"


@pytest.mark.parametrize(
    ("one", "other", "alike"),
    [
        ("Alder Energy", "Alder Energy Pte. Ltd.", True),
        ("Alder Energy", "Alder Enegry", True),
        ("Alder Energy", "Aldar Energy", True),
        ("Alder Energy", "AlderEnergy S.A.", True),
        ("Société Gaz", "Societe Gaz", True),
        ("Alder Energy", "Birch Energy", False),
        ("ABC Ltd", "ABD Ltd", False),
    ],
)
def test_lookalikes(one, other, alike):
    assert lookalikes([(1, one), (2, other)]) == ({1: {2}, 2: {1}} if alike else {})


def test_the_group_is_the_ultimate_parent_on_the_day(company, reporter, by, standing):
    top = company("Top")
    middle = company("Middle", parent=top)
    low = company("Low")
    for parent, start_date in [(None, date(2026, 3, 1)), (middle, date(2026, 2, 1))]:
        companies.set_parent(**by(reporter), company=low, parent=parent, start_date=start_date)
    days = ["2026-01-31 23:59", "2026-02-01", "2026-02-28", "2026-03-01"]
    expected = [low, top, top, low]
    assert [standing(low, day).group for day in days] == [str(each.pk) for each in expected]


def test_a_cycle_on_any_day_is_refused(company, reporter, by, standing):
    one, two = company("One"), company("Two")
    companies.set_parent(**by(reporter), company=one, parent=two, start_date=date(2026, 6, 1))
    with pytest.raises(Refusal, match="own itself"):
        companies.set_parent(**by(reporter), company=two, parent=one, start_date=date(2026, 1, 1))
    assert standing(two).group == str(two.pk)


def test_standings_cost_the_same_for_any_number(company, verify, now, django_assert_num_queries):
    ids = [verify(company(f"Company {n}")).company_id for n in range(8)]
    with django_assert_num_queries(6):
        standings = Standings(ids)
        assert all(standings.at(pk, now).verified for pk in ids)


def test_a_submitter_is_tied_to_one_company(alder, company, person, editor, admin, reporter, by):
    user = person("back", "submitter")
    for actor in (admin, reporter):
        with pytest.raises(Forbidden):
            submitters.tie_submitter(**by(actor), user=user, company=alder)
    submitters.tie_submitter(**by(editor), user=user, company=alder)
    with pytest.raises(Conflict):
        submitters.tie_submitter(**by(editor), user=user, company=company("Birch"))
    assert selectors.submitter_company(user) == alder
    submitters.untie_submitter(**by(editor), user=user, company=alder)
    assert selectors.submitter_company(user) is None
