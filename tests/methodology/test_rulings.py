from msgspec.structs import replace

from tests.methodology.desk import SURVEY, at, bid, deal, offer, reasons, result, run


def admit(row, *codes):
    return replace(row, admitted=codes)


def exclude(row):
    return replace(row, ruled_out=True)


def test_what_an_editor_may_admit():
    late = deal("9", confirmed=False, received=at("17:00"))
    assert run(late).rows[0].admissible
    assert not run(late, rules=SURVEY).rows[0].admissible
    assert reasons(admit(late, "late", "unconfirmed")) == [""]
    assert reasons(admit(late, "late", "unconfirmed"), rules=SURVEY) == ["late"]
    assert reasons(admit(deal("9", affiliated=True), "affiliate")) == ["affiliate"]


def test_an_admitted_row_can_be_held_again():
    others, row = (deal("10"), deal("10")), deal("13", mismatch=True)
    assert reasons(*others, admit(row, "mismatch")) == ["", "", "outlier"]
    assert result(*others, admit(row, "mismatch", "outlier")) == "11.000 T"


def test_excluding_an_outlier_leaves_the_others_as_they_were():
    rows = run(deal("9"), deal("10"), exclude(deal("11"))).rows
    assert [row.status for row in rows] == ["held", "counted", "excluded"]
    assert rows[2].reasons == ("outlier", "ruled-out")


def test_an_excluded_row_that_nothing_held_takes_no_part():
    rows = exclude(bid("9.1")), deal("9")
    assert reasons(*rows) == ["ruled-out", ""]
    assert result(*rows) == "9.000 T"


def test_excluding_one_crossed_quote_frees_the_other():
    assert reasons(exclude(bid("9.2")), offer("9")) == ["crossed ruled-out", ""]


def test_admitting_crossed_quotes():
    high, low = admit(bid("9.2"), "crossed"), offer("9")
    assert reasons(high, low, offer("9.1")) == ["", "crossed", "crossed"]
    assert result(high, admit(low, "crossed")) == "9.100 B?"
    assert result(deal("9.05", "10:00"), high, admit(low, "crossed")) == "9.050 T?"
