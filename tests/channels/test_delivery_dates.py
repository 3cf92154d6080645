from datetime import date
from decimal import Decimal

from catalogue.selectors import catalogue_on
from market_data.services.store import NewPrice
from publishing.document import Document
from publishing.formats import feed
from publishing.formats.contents import Contents
from tests.desk import JAPAN, MONDAY


def test_the_survey_splits_february_after_the_14th_in_its_calculated_series_too(db):
    codes = (JAPAN, "survey-des-china", "survey-fob-atlantic")
    prices = [NewPrice(code, MONDAY, "2017-02-H1", 1, Decimal(9)) for code in codes]
    document = Document(title="", description="", date="", desk="")
    rows = feed.records(Contents("lng-survey", MONDAY, catalogue_on(MONDAY), document, prices))
    assert [row["delivery_end"] for row in rows] == [date(2017, 2, day) for day in (15, 14, 14)]
