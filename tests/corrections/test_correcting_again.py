from datetime import date

from django.urls import reverse

from tests.corrections.correcting import carry_out, propose
from tests.desk import JAPAN, KOREA, MONDAY

TUESDAY = date(2017, 1, 17)
FRONT = "2017-02-H2"


def test_what_a_follower_would_have_been_allows_for_every_correction(small, signed_in):
    small.go_to(TUESDAY)
    small.record("deal", "9.60")
    small.publish()  # Korea follows Japan at Monday's 0.100 under it: 9.500
    monday = carry_out(small, propose(small, {FRONT: "9.750 T"}))
    tuesday = carry_out(small, propose(small, {FRONT: "9.850 T"}, on=TUESDAY))
    # Monday's differential is now 0.300, so 9.600 - 0.300 and then 9.850 - 0.300.
    assert "proposed at 9.300, not 9.500" in monday.knock_ons.get(series=KOREA).how
    assert "proposed at 9.550, not 9.500" in tuesday.knock_ons.get(series=KOREA).how
    client = signed_in(small.editor)
    first, last = (reverse("correction", args=[each.pk]) for each in (monday, tuesday))
    assert f'{last}">A later correction' in client.get(first).text
    assert "A later correction" not in client.get(last).text


def test_each_revision_has_its_own_rationale_and_an_index_says_why_it_moved(small, signed_in):
    def why(series, **more):
        url = reverse("why", args=[series, MONDAY], query={"period": FRONT, **more})
        return client.get(url).text

    client = signed_in(small.editor)
    carry_out(small, propose(small, {FRONT: "9.750 T"}, rationales={FRONT: "It traded at 9.75."}))
    carry_out(small, propose(small, {FRONT: "9.650 T"}, wording="It was mistyped again"))
    assert "It traded at" not in why(JAPAN, revision=1)
    assert "<p>It traded at 9.75.</p>" in why(JAPAN, revision=2)
    assert "when it stood at 9.750: “It traded at 9.75.”" in why(JAPAN)
    index = why("lng-eax")
    assert "A deal was mistyped" in index and "It was mistyped again" in index
    assert "It traded at" not in index and "mistyped" not in why(KOREA)
