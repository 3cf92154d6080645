from datetime import date
from decimal import Decimal
from random import Random

import pytest
from django.db import transaction

from accounts.models import User
from accounts.services.training import record_training
from common.refusals import Conflict, Forbidden, Refusal
from compliance import due, staffing
from compliance.models import Declaration
from compliance.services import declarations, spot_checks
from compliance.services.deputies import name_deputy
from methodology.inputs import Decision
from tests.compliance.cases import NOW, send, waiting
from tests.desk import INDIA, JAPAN, KOREA, utc
from tests.small_report import EAST_ASIA, cut_down, only_east_asia


def train(user, by, end_date=date(2017, 6, 30)):
    days = {"start_date": date(2017, 1, 1), "end_date": end_date}
    record_training(actor=by, now=NOW, user=user, markets=[JAPAN], **days)


def gap(on):
    return next(cover.gap for cover in staffing.deputies(on) if cover.market.code == JAPAN)


def test_a_deputy_must_be_trained_and_stay_so(person, reporter, editor):
    naming = {"actor": editor, "now": NOW, "user": reporter}
    train(reporter, editor)
    with pytest.raises(Refusal, match="no current training"):
        name_deputy(**naming, markets=[JAPAN, KOREA])
    assert gap(NOW.date()) == "no deputy"
    name_deputy(**naming, markets=[JAPAN])
    assert gap(NOW.date()) == "only the deputy is trained"
    train(person("usual", "reporter"), editor, date(2018, 1, 1))
    assert gap(date(2017, 6, 30)) == ""
    assert gap(date(2017, 7, 1)) == "the deputy is not a trained reporter"


def test_training_reminds_before_and_after_it_ends_until_renewed(reporter, editor):
    def at(day):
        due.refresh(due.staff.training, utc(f"{day} 12:00"))
        assert waiting(reporter) == waiting(editor)
        return waiting(reporter)

    train(reporter, editor)
    assert at("2017-05-30") == []
    assert at("2017-05-31") == ["The training of reporter needs renewing. Due on 2017-06-30."]
    assert "Overdue" in at("2017-07-01")[0]
    train(reporter, editor, date(2018, 6, 30))
    assert at("2017-07-02") == []


def test_declarations_are_private_and_nobody_reviews_their_own(
    reporter, editor, compliance, signed_in
):
    send(signed_in(reporter), "/compliance/declarations/", "other", kind="gift", text="Marker")
    url = f"/compliance/declarations/{Declaration.objects.get().pk}/"
    assert "Marker" not in signed_in(editor).get("/compliance/declarations/").text
    assert signed_in(editor).get(url).status_code == 404
    assert "role of compliance" in send(signed_in(reporter), url, "review", accepted="yes").text
    officer = signed_in(compliance)
    assert (
        "what they must do"
        in send(officer, url, "review", accepted="no").context["form"].errors["note"][0]
    )
    send(officer, url, "review", accepted="no", note="Return it")
    assert "Return it" in signed_in(reporter).get(url).text
    own = declarations.declare(actor=compliance, now=NOW, kind="no-trading")
    with pytest.raises(Forbidden):
        declarations.review(actor=compliance, now=NOW, declaration=own, accepted=True)


def test_the_declaration_falls_due_yearly_and_again_if_refused(reporter, compliance):
    due.refresh(due.staff.declarations, NOW)
    assert len(waiting(reporter)) == 1
    made = declarations.declare(actor=reporter, now=NOW, kind="no-trading")
    assert waiting(reporter) == []
    due.refresh(due.staff.declarations, utc("2018-03-14 12:00"))
    assert waiting(reporter)[0].endswith("Due on 2018-04-13.")
    declarations.review(actor=compliance, now=NOW, declaration=made, accepted=False, note="Sell")
    assert waiting(reporter) == ["The yearly declaration of not trading is needed from reporter."]


def test_spot_checks_are_drawn_from_each_reporters_own_work(desk, compliance, signed_in):
    def draw(seed):
        return spot_checks.draw(actor=compliance, now=desk.now, chance=Random(seed))

    def tried(seed):
        with transaction.atomic():
            drawn = [(check.reporter.username, check.assessment.series) for check in draw(seed)]
            transaction.set_rollback(True)
        return drawn

    only_east_asia(desk, INDIA)
    desk.submit(INDIA, by=desk.reporter2)
    with pytest.raises(Refusal, match="nothing to draw"):
        draw(1)
    desk.publish()
    due.refresh(due.staff.spot_checks, desk.now)
    assert waiting(compliance) == ["Spot checks need drawing."]
    assert tried(1) == tried(1) != tried(2)
    assert [name for name, _ in tried(1)] == ["reporter"] * 3 + ["reporter2"]
    assert tried(1)[-1] == ("reporter2", INDIA)
    check = draw(1)[-1]
    with pytest.raises(Refusal, match="nothing to draw"):
        draw(2)
    url = f"/compliance/spot-checks/{check.pk}/"
    assert signed_in(desk.reporter2).get(url).status_code == 404
    finding = {"now": desk.now, "check": check, "finding": "sound", "notes": "Fine"}
    User.objects.filter(pk=desk.editor.pk).update(roles=["compliance"])
    with pytest.raises(Forbidden, match="signed it"):
        spot_checks.record_finding(actor=desk.editor, **finding)
    send(signed_in(compliance), url, "finding", finding="minor", notes="Thin reason")
    with pytest.raises(Conflict):
        spot_checks.record_finding(actor=compliance, **finding)
    assert len(waiting(compliance)) == 3
    due.refresh(due.staff.spot_checks, utc("2017-06-01 12:00"))
    assert "Spot checks need drawing." not in waiting(compliance)
    assert "Thin reason" in signed_in(desk.reporter2).get(url).text
    assert signed_in(desk.reporter).get(url).status_code == 404


def test_a_spot_check_has_names_in_drafted_reasons_and_leaves_typed_ones(
    desk, compliance, signed_in
):
    cut_down(desk)
    typed = "Brokers put it under lng-des-india"
    for code in EAST_ASIA:
        desk.submit(code, {"2017-03-H2": Decision(Decimal("9.400"), "F", typed)})
    desk.publish()
    check, *_ = spot_checks.draw(actor=compliance, now=desk.now, chance=Random(1))
    page = signed_in(compliance).get(f"/compliance/spot-checks/{check.pk}/").text
    assert typed in page
    assert "H2 Feb-17 at 9." in page
    assert "2017-02-H2" not in page
