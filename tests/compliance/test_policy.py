from datetime import date

import pytest

from common.refusals import Forbidden
from compliance.patterns.scan import Scan
from compliance.services.policy import set_policy
from sources.models import VerificationPolicy
from tests.compliance.cases import NOW, complain, send

URL = "/compliance/policy/"


@pytest.fixture
def officer(compliance, signed_in):
    return signed_in(compliance)


def save(officer, do, **changes):
    """The fields that are refused."""

    def form_on(page):
        return next(form for form in page.context["panels"].values() if form.prefix == do)

    page = send(officer, URL, do, **form_on(officer.get(URL)).initial | changes)
    return [] if page.status_code == 302 else list(form_on(page).errors)


def test_the_desk_sets_its_own_deadlines(officer, editor):
    assert save(officer, "policy", calendar="singapore", answer_days=2) == []
    assert complain().answer_due_date == date(2017, 4, 18)  # Easter Monday is a working day there
    with pytest.raises(Forbidden):
        set_policy(actor=editor, now=NOW, version=1, answer_days=9)


def test_bad_values_are_refused(officer):
    bad = {"zone": "Moon", "calendar": "moon", "answer_days": 0, "appeal": " "}
    for name, value in (bad | {"one_side_percent": 50, "chance_percent": 51}).items():
        assert save(officer, "policy", **{name: value}) == [name]
    for name, value in (("months", 0), ("months", 61), ("notice_days", 0), ("notice_days", 365)):
        assert save(officer, "verification", **{name: value}) == [name]


def test_starting_values_are_listed_as_due_until_all_are_saved(officer):
    for part in ("policy", "verification"):
        assert all("starting values" in officer.get(each).text for each in (URL, "/compliance/"))
        assert save(officer, part) == []
    assert not any("starting values" in officer.get(each).text for each in (URL, "/compliance/"))
    assert VerificationPolicy.objects.get().months == 12


def test_a_scan_uses_the_desks_thresholds(officer):
    assert save(officer, "policy", least_days=9, closing_minutes=30) == []
    scan = Scan(NOW.date(), NOW.date())
    assert "evidence on 9 published days" in scan.too_short
    assert (scan.thresholds.closing_minutes, scan.thresholds.least_occasions) == (30, 6)
