from decimal import Decimal

import msgspec
import pytest

from assessments.models import Signature
from assessments.services import signing, submissions
from common.refusals import Conflict, Forbidden, Refusal
from market_data.services import observations
from methodology.assess import assess
from methodology.inputs import Decision, Inputs
from tests.desk import INDIA, JAPAN, KOREA, utc


@pytest.fixture
def quoted(desk):
    desk.record("bid", "9.50")
    desk.record("offer", "9.60")
    return desk


@pytest.fixture
def both(desk, person):
    """A reporter who is also an editor."""
    user = person("both", "reporter", "editor")
    desk.train(user)
    return user


def test_a_signature_freezes_inputs_that_give_its_value_again(quoted):
    quoted.submit()
    quoted.sign()
    frozen = msgspec.json.decode(Signature.objects.get().inputs, type=Inputs)
    assert quoted.market().state == "signed"
    assert assess(frozen).values[0].value == Decimal("9.550")


def test_only_an_editor_signs(quoted, compliance, admin):
    quoted.submit()
    for user in (quoted.reporter2, compliance, admin):
        with pytest.raises(Forbidden, match="role of editor"):
            quoted.sign(by=user)


def test_nobody_signs_what_they_prepared_in_any_revision(quoted, both):
    quoted.submit(by=both)
    quoted.submit()
    with pytest.raises(Forbidden, match="you prepared it"):
        quoted.sign(by=both)


def test_nobody_signs_what_rests_on_a_row_they_entered(quoted):
    quoted.record("deal", "9.55", by=quoted.editor)
    quoted.submit()
    with pytest.raises(Forbidden, match="which you entered"):
        quoted.sign()
    quoted.sign(by=quoted.editor2)


def test_an_excluded_row_that_they_entered_is_no_bar(quoted):
    quoted.record("deal", "9.55", by=quoted.editor, flags="affiliate")
    quoted.submit()
    quoted.sign()
    assert quoted.market().state == "signed"


def test_nobody_signs_a_value_that_they_changed_by_voiding_a_row(quoted):
    deal = quoted.record("deal", "9.58")
    observations.void(actor=quoted.editor, now=quoted.now, observation=deal, version=1, reason="No")
    quoted.submit()
    with pytest.raises(Forbidden, match="you changed"):
        quoted.sign()


def test_nobody_signs_a_value_that_falls_back_on_their_own_work(desk):
    desk.import_prices(f"{JAPAN},2017-01-13,2017-02-H2,9.40", f"{KOREA},2017-01-13,2017-02-H2,9.35")
    desk.record("deal", "9.55", by=desk.editor)
    desk.submit(KOREA)
    assert desk.values(KOREA)["2017-02-H2"] == "9.500 S"
    with pytest.raises(Forbidden, match="Japan DES, which it falls back on"):
        desk.sign(KOREA)


def test_a_held_row_blocks_signing_and_a_ruling_is_no_bar(quoted):
    deal = quoted.record("deal", "9.57", flags="sleeve")
    quoted.submit()
    with pytest.raises(Refusal, match="held observation"):
        quoted.sign()
    quoted.rule(deal, admit=False)
    quoted.sign()
    assert quoted.values()["2017-02-H2"] == "9.550 B"


def test_a_ruling_that_moves_the_proposal_goes_back_to_a_reporter(quoted):
    deal = quoted.record("deal", "9.57", flags="sleeve")
    quoted.submit()
    quoted.rule(deal, admit=True)
    with pytest.raises(Refusal, match="submit it again"):
        quoted.sign()
    quoted.submit()
    quoted.sign()
    assert quoted.values()["2017-02-H2"] == "9.570 T"


def test_a_region_is_signed_whole_or_not_at_all(quoted):
    quoted.submit()
    with pytest.raises(Refusal, match="India DES has not been submitted"):
        quoted.sign(JAPAN, INDIA)
    assert not Signature.objects.exists()


def test_signing_waits_for_the_close_unless_it_is_early(quoted):
    quoted.now = utc("2017-01-16 08:29")
    quoted.submit()
    with pytest.raises(Refusal, match="has not closed"):
        quoted.sign()
    signing.close_early(
        actor=quoted.editor, now=quoted.now, on=quoted.date, series=[JAPAN], reason="A holiday eve"
    )
    quoted.sign()
    assert quoted.market().closed_early


def test_an_editor_cannot_sign_what_they_did_not_see(quoted):
    quoted.submit()
    seen = {JAPAN: quoted.market().seen_by_editor}
    quoted.submit(decisions={"2017-02-H2": Decision(Decimal("9.590"), "B", "Tight")})
    with pytest.raises(Conflict, match=r"reporter at .*9\.590"):
        signing.sign(actor=quoted.editor, now=quoted.now, on=quoted.date, seen=seen)


def test_nor_evidence_that_they_did_not_see(quoted):
    quoted.submit()
    seen = {JAPAN: quoted.market().seen_by_editor}
    quoted.record("bid", "9.40", source="Delta")
    with pytest.raises(Conflict, match="evidence for Japan DES changed"):
        signing.sign(actor=quoted.editor, now=quoted.now, on=quoted.date, seen=seen)


def test_half_from_one_company_needs_no_review_but_more_does(quoted):
    quoted.submit()
    assert not quoted.market().relies_on_one_source
    quoted.record("bid", "9.30", period="2017-03-H1")
    quoted.submit()
    with pytest.raises(Refusal, match="reliance on one source in: Japan DES"):
        quoted.sign(reliance_review="")
    quoted.sign(reliance_review="In line with Korea")
    assert Signature.objects.get().reliance_review == "In line with Korea"


def test_a_report_can_need_a_separate_peer_review(quoted):
    def review(by):
        seen = {JAPAN: quoted.market().seen_by_editor}
        submissions.review(actor=by, now=quoted.now, on=quoted.date, seen=seen)

    quoted.change_catalogue("reports", "lng-daily", separate_review=True)
    quoted.submit()
    with pytest.raises(Forbidden, match="a colleague must review"):
        review(quoted.reporter)
    review(quoted.editor)
    with pytest.raises(Refusal, match="peer review"):
        quoted.sign()
    review(quoted.reporter2)
    quoted.sign()
