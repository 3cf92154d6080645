from datetime import date
from decimal import Decimal

from django.urls import reverse

from market_data.models import Price
from methodology.inputs import Decision
from publishing.governance.back_test import back_test
from tests.corrections import correcting
from tests.desk import JAPAN, KOREA, MONDAY
from tests.governance.proposals import (
    MEAN,
    REPORT,
    add_small_report,
    propose,
    with_rules,
    with_threshold,
)

TUESDAY = date(2017, 1, 17)


def test_a_differential_moves_japan_and_what_rests_on_it(desk, signed_in):
    add_small_report(desk)
    for period, price in (("2017-03-H1", "9.00"), ("2017-03-H2", "9.00")):
        desk.record("deal", price, period=period, port="Chita")
        desk.record("deal", "9.50", period=period, series=KOREA)
    desk.record("deal", "9.30", period="2017-03-H2", source="Delta")
    desk.submit(JAPAN, {"2017-03-H2": Decision(Decimal("9.160"), "T", "The later deal leads")})
    desk.publish(REPORT)
    desk.go_to(TUESDAY)
    desk.publish(REPORT)
    stored = Price.objects.count()

    change = propose(desk, with_rules(ports={"Chita": Decimal("0.20")}))
    test = back_test(change, 5)
    moves = {
        (m.series, m.date, m.period): (str(m.before.value), str(m.after.value)) for m in test.moves
    }
    assert moves[JAPAN, MONDAY, "2017-03-H1"] == ("9.000", "9.200")
    # The mean of 9.20 and 9.30, in place of the reporter's figure.
    assert moves[JAPAN, MONDAY, "2017-03-H2"] == ("9.160", "9.250")
    assert moves[JAPAN, MONDAY, "2017-03"] == ("9.080", "9.225")
    # Tuesday had no evidence, so it followed Monday. Korea keeps its own differential.
    assert moves[JAPAN, TUESDAY, "2017-03-H1"] == ("9.000", "9.200")
    assert KOREA not in {series for series, _, _ in moves}
    assert moves[MEAN, MONDAY, "2017-03"] == ("9.290", "9.363")  # with Korea at 9.500
    assert [why for _, _, why in test.doubts] == [
        "The reporter's judgement of 2017-03-H2 no longer fits, so the proposal stands in."
    ]
    page = signed_in(desk.reporter).get(reverse("back-test", args=[change.pk])).text
    assert all(each in page for each in ("<svg", "+0.200", "no longer fits"))
    assert Price.objects.count() == stored

    assert back_test(propose(desk, with_threshold(quote_hours=7)), 5).moves == []
    held = back_test(propose(desk, with_threshold(outlier_minimum=2, outlier_percent=1)), 5)
    assert "2 observations would have been held" in held.doubts[-1][2]


def test_moves_are_measured_from_corrected_prices(desk):
    add_small_report(desk)
    desk.record("deal", "9.00", period="2017-03-H1", port="Chita")
    desk.record("deal", "9.20", period="2017-03-H2")
    desk.publish(REPORT)
    right = {"2017-03-H1": "9.100 T", "2017-03-H2": "9.400 T"}
    correcting.carry_out(desk, correcting.propose(desk, right))

    test = back_test(propose(desk, with_rules(ports={"Chita": Decimal("0.20")})), 5)
    moves = {m.period: (str(m.before.value), str(m.after.value)) for m in test.moves}
    assert moves["2017-03-H1"] == ("9.100", "9.200")
    assert "2017-03-H2" not in moves
    assert moves["2017-03"] == ("9.250", "9.300")  # with the second half still at 9.400
    assert [why for _, _, why in test.doubts] == [
        "The correction of 2017-03-H1 no longer fits, so it is left out."
    ]
