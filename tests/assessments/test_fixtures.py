from catalogue.selectors import catalogue_on
from tests.desk import MONDAY


def test_a_charter_is_placed_by_its_first_day(desk):
    def screened(start, end, period=""):
        dates = {"delivery_start": start, "delivery_end": end, "period": period}
        series = "charter-mid-term-tfde"
        return desk.screened(
            desk.record("deal", "40000", series=series, charter_days="181", **dates)
        )

    # The period runs from 16 January to 25 February.
    assert screened("2017-01-20", "2017-07-20") == ("counted",)
    assert screened("2017-02-25", "2017-08-25") == ("counted",)
    assert screened("2017-02-26", "2017-08-26") == ("excluded", "outside-period")
    assert screened("2016-11-01", "2017-05-01") == ("excluded", "outside-period")
    assert screened("", "", "2017-01-13/2017-02-22") == ("counted",)
    markets = catalogue_on(MONDAY).assessed
    assert all(each.rules.by_first_day == ("charter" in code) for code, each in markets.items())
