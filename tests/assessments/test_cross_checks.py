import time_machine
from django.urls import reverse

from tests.desk import MONDAY


def test_a_bound_with_no_cross_check_counts_and_is_shown(desk, signed_in):
    best = desk.record("bid", "9.45")
    lower = desk.record("bid", "9.40", source="Delta")
    desk.record("offer", "9.60", checked_with="Broker")
    desk.record("offer", "9.30", period="2017-03-H1", source="Broker")
    assert desk.screened(best) == ("counted",)
    assert desk.market().unchecked_bounds == {best.pk: ["2017-02-H2"]}
    with time_machine.travel(desk.now, tick=False):
        client = signed_in(desk.editor)
        pages = [client.get(reverse("observation", args=[each.pk])).text for each in (best, lower)]
        sign_off = client.get(reverse("sign-off", args=["lng-daily", MONDAY, "asia"])).text
    assert [page.count(">no cross-check<") for page in pages] == [2, 1]
    assert f"{best} is firm and sets a bound" in sign_off
