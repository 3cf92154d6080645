from datetime import date

import pytest

from accounts.models import User
from catalogue.definitions import Calculated
from catalogue.selectors import catalogue_on
from common.refusals import Forbidden
from compliance.independence import parts_in
from compliance.services import complaints
from tests.compliance.cases import NOW, assign, complain
from tests.desk import JAPAN, KOREA, MONDAY


def involved(series, on=MONDAY):
    return {
        User.objects.get(pk=pk).username: part for pk, part in parts_in(series, on, NOW).items()
    }


def test_everyone_who_touched_a_price_is_found(desk):
    desk.record("bid", "9.50")
    desk.rule(desk.record("offer", "9.70", by=desk.reporter2), admit=False, by=desk.editor2)
    desk.submit()
    desk.sign()
    everyone = {
        "reporter": "prepared it",
        "reporter2": "entered an observation",
        "editor": "signed it",
        "editor2": "ruled on an observation",
    }
    assert involved(JAPAN) == involved(JAPAN, None) == involved("") == everyone
    assert involved(JAPAN, date(2017, 1, 18)) == involved("", None) == {}
    catalogue = catalogue_on(MONDAY)
    calculated = [code for code, each in catalogue.series.items() if isinstance(each, Calculated)]
    index = next(code for code in calculated if JAPAN in catalogue.in_order([code]))
    assert involved(index) == everyone


def test_a_lapsed_signature_still_bars_its_signer(desk):
    desk.submit()
    desk.sign()
    desk.record("bid", "9.50")
    desk.submit(by=desk.reporter2)
    desk.sign(by=desk.editor2)
    assert set(involved(JAPAN)) == {"reporter", "reporter2", "editor", "editor2"}


def test_work_on_another_market_is_no_bar(desk):
    desk.record("bid", "9.50", series=KOREA)
    desk.submit(KOREA)
    assert involved(JAPAN) == {}


@pytest.mark.parametrize("on", [date.min, date(1990, 1, 1), date(2017, 1, 15), date.max])
def test_any_date_can_be_named(db, on):
    assert involved(JAPAN, on) == involved("", on) == {}


def test_a_handler_is_checked_when_chosen_and_when_writing(desk, compliance):
    made = assign(complain(series=JAPAN, date=MONDAY), compliance, desk.editor)
    desk.submit()
    desk.sign()
    with pytest.raises(Forbidden, match="signed it"):
        complaints.acknowledge(actor=desk.editor, now=NOW, complaint=made, version=2)
    with pytest.raises(Forbidden, match="signed it"):
        assign(made, compliance, desk.editor)
    assert assign(made, compliance, desk.editor2).handler == desk.editor2


def test_a_former_editor_cannot_move_a_complaint_off_their_price(desk):
    desk.submit()
    desk.sign()
    User.objects.filter(pk=desk.editor.pk).update(roles=["compliance"])
    with pytest.raises(Forbidden, match="signed it"):
        assign(complain(series=JAPAN, date=MONDAY), desk.editor, desk.editor, series="", date=None)
