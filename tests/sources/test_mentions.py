from decimal import Decimal

from django.urls import reverse

from compliance.packs.disguise import WITHHELD, Disguised
from methodology.inputs import Decision
from sources.mentions import hints_in, names_in
from tests.desk import MONDAY


def test_a_short_name_is_a_hint_and_a_market_or_a_common_word_is_not(desk, signed_in):
    for name in ("Godwit Energy", "The Total Company", "Japan Gas"):
        desk.verified(name)
    text = "Godwit's cargo was withdrawn."
    assert (names_in(text), hints_in(text)) == ([], ["Godwit Energy"])
    assert hints_in("Total bid, and so did japan gas.") == ["Japan Gas", "The Total Company"]
    assert hints_in("The total for Japan rose. Energy was dear.") == []
    assert Disguised().public(text) == WITHHELD

    desk.submit(decisions={"2017-02-H2": Decision(Decimal("9.500"), "F", text)})
    page = signed_in(desk.editor).get(reverse("sign-off", args=["lng-daily", MONDAY, "asia"]))
    assert "seems to name Godwit Energy" in page.text
