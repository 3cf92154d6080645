import time_machine
from django.urls import reverse

from tests.desk import MONDAY


def test_markets_of_one_country_are_told_apart(desk, signed_in):
    with time_machine.travel(desk.now, tick=False):
        page = signed_in(desk.editor).get(reverse("sign-off", args=["lng-daily", MONDAY, "europe"]))
    for text in (page.text, " ".join(desk.draft().obstacles)):
        assert "Spain DES" in text
        assert "Spain reload" in text
    assert ">Spain<" not in page.text
