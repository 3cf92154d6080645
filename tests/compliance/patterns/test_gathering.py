from datetime import timedelta
from decimal import Decimal

from assessments.services import confirmations, signing
from compliance.patterns.gathering import gather
from methodology.inputs import Decision
from sources.services.merging import merge_companies
from tests.desk import JAPAN, KOREA, MONDAY, utc
from tests.small_report import only_east_asia


def test_the_facts_of_a_published_day(desk, django_assert_max_num_queries):
    only_east_asia(desk)
    alpha, bravo, charlie, delta, echo, _ = desk.companies.values()
    bid, offer = desk.record("bid", "9.40"), desk.record("offer", "9.60")
    loose = desk.record("bid", "9.30", source="Echo", firm="no")
    terms = {"series": KOREA, "buyer": "Charlie", "seller": "Delta"}
    deal = desk.record("deal", "9.50", **terms)
    second = desk.record("deal", "9.50", source="Delta", **terms)
    confirmations.attach_report(actor=desk.reporter, now=desk.now, deal=deal, report=second)
    early = utc("2017-01-16 07:00")
    signing.close_early(actor=desk.editor, now=early, on=MONDAY, series=[JAPAN], reason="Storm")
    desk.submit(decisions={"2017-02-H2": Decision(Decimal("9.45"), "B", "Softer")})
    assert gather(MONDAY, MONDAY).heard == []
    desk.publish()
    merge_companies(actor=desk.editor, now=desk.now, duplicate=echo, into=charlie, reason="Same")

    with django_assert_max_num_queries(6):
        facts = gather(MONDAY, MONDAY)

    heard = {row.id: row for row in facts.heard}
    assert heard.keys() == {bid.pk, offer.pk, loose.pk, deal.pk}
    assert (heard[bid.pk].close, heard[deal.pk].close) == (early, utc("2017-01-16 08:30"))
    assert (heard[loose.pk].company, heard[loose.pk].excluded_for) == (charlie.pk, ("not-firm",))
    assert heard[deal.pk].confirmed_by == (delta.pk,)
    [move] = facts.overrides
    assert (move.market, move.reporter, move.up) == (JAPAN, desk.reporter.pk, False)
    assert (move.towards, move.away_from) == ((alpha.pk,), (bravo.pk,))
    assert gather(MONDAY + timedelta(1), MONDAY + timedelta(9)).heard == []
