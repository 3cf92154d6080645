from datetime import date

import pytest

from common.refusals import Forbidden, Refusal
from sources import selectors
from sources.services import status
from sources.services.merging import merge_companies

either_way = pytest.mark.parametrize("order", [1, -1])


@pytest.fixture
def merge(editor, by):
    def run(duplicate, into, actor=editor):
        return merge_companies(**by(actor), duplicate=duplicate, into=into, reason="One firm")

    return run


@either_way
def test_a_misspelling_leaves_a_company_verified(alder, company, verify, merge, standing, order):
    verify(alder)
    slip = company("Alder Enrgy", type="")
    kept = merge(*[slip, alder][::order])
    assert standing(slip) == standing(alder)
    assert (standing(slip).key, standing(slip).type) == (str(kept.pk), "trader")
    assert standing(slip).verified


@either_way
def test_a_merge_launders_no_suspension(
    alder, company, verify, merge, compliance, by, standing, order
):
    verify(alder)
    bad = company("Shell Game")
    status.suspend(**by(compliance), company=bad, reason="Wash trades")
    with pytest.raises(Forbidden, match="compliance"):
        merge(*[bad, alder][::order])
    kept = merge(*[bad, alder][::order], actor=compliance)
    assert standing(alder).status == standing(bad).status == "suspended"
    status.reinstate(**by(compliance), company=kept, reason="Cleared")
    assert standing(bad).verified


def test_a_merge_restores_no_quotes(alder, company, merge, editor, by, standing):
    other = company("Other")
    ruling = {**by(editor), "reason": "Stood down"}
    status.disregard_quotes(**ruling, company=other, start_date=date(2026, 1, 1))
    status.disregard_quotes(**ruling, company=alder, start_date=date(2026, 2, 1))
    status.restore_quotes(**ruling, company=alder, start_date=date(2026, 2, 2))
    merge(other, alder)
    assert standing(alder).quotes_disregarded
    status.restore_quotes(**ruling, company=alder, start_date=date(2026, 3, 1))
    assert not standing(other).quotes_disregarded


def test_names_and_contacts_follow_a_chain_of_merges(alder, ines, company, merge):
    second, third = company("Second"), company("Third")
    merge(alder, second)
    merge(second, third)
    assert selectors.find_company("ALE") == third
    assert selectors.merged_ids(alder) == [third.pk, alder.pk, second.pk]
    assert selectors.find_contact(third, "INÈS ROY") == ines
    assert selectors.company_names() == ["Third"]
    assert selectors.contact_names() == [("Inès Roy", "Third")]
    with pytest.raises(Refusal):
        merge(third, alder)


def test_ownership_survives_a_merge(alder, company, merge, standing):
    top = company("Top")
    duplicate = company("Duplicate", parent=top)
    child = company("Child", parent=duplicate)
    merge(duplicate, alder)
    assert standing(alder).group == standing(child).group == str(top.pk)


def test_a_merge_that_makes_a_cycle_stores_nothing(alder, company, merge, standing):
    child = company("Child", parent=alder)
    grandchild = company("Grandchild", parent=child)
    with pytest.raises(Refusal, match="own itself"):
        merge(grandchild, alder)
    assert selectors.merged_ids(alder) == [alder.pk]
    merge(child, alder)
    assert standing(grandchild).group == str(alder.pk)


def test_a_reporter_cannot_merge(alder, company, merge, reporter):
    with pytest.raises(Forbidden):
        merge(company("Other"), alder, actor=reporter)
