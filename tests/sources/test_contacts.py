from datetime import date

import pytest

from common.refusals import Refusal
from sources import due, selectors
from sources.services import contacts, handles


def test_a_named_contact_is_added_once(alder, ines, reporter, by):
    assert contacts.contact_named(**by(reporter), company=alder, name=" inès  ROY") == ines
    assert contacts.contact_named(**by(reporter), company=alder, name="Omar").company == alder


def test_a_leaver_is_due_until_a_colleague_succeeds_them(alder, ines, company, reporter, by):
    leaving = {**by(reporter), "contact": ines, "end_date": date(2026, 3, 9)}
    contacts.record_leaving(**leaving, version=1)
    assert list(due.leavers_without_successor()) == [ines]
    assert selectors.contact_names(date(2026, 3, 9)) == [("Inès Roy", "Alder Energy")]
    assert selectors.contact_names(date(2026, 3, 10)) == []
    outsider = contacts.add_contact(**by(reporter), company=company("Birch"), name="Omar")
    for wrong in (ines, outsider):
        with pytest.raises(Refusal, match="someone else at Alder"):
            contacts.record_leaving(**leaving, version=2, successor=wrong)
    colleague = contacts.add_contact(**by(reporter), company=alder, name="Omar")
    contacts.record_leaving(**leaving, version=2, successor=colleague)
    assert not due.leavers_without_successor()


def test_a_handle_is_one_contacts_at_a_time(alder, handle, reporter, by):
    omar = contacts.add_contact(**by(reporter), company=alder, name="Omar")
    claim = {**by(reporter), "contact": omar, "messenger": "ice", "name": "IRoy", "evidence": "Met"}
    with pytest.raises(Refusal, match="Inès Roy"):
        handles.verify_handle(**claim)
    handles.withdraw_handle(**by(reporter), handle=handle, reason="Passed on")
    assert handles.verify_handle(**claim).contact == omar
