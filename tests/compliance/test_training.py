from datetime import date

import pytest
from django.utils import timezone

from accounts.models import Training
from accounts.selectors import trained_markets
from accounts.services.training import record_training
from catalogue.selectors import catalogue_on
from common.refusals import Forbidden
from compliance.training import trained_until

YEAR = {"start_date": "2017-01-01", "end_date": "2099-12-31"}


def markets_in(region):
    return {m.code for m in catalogue_on(date.max).assessed.values() if m.region == region}


def record(client, user, **data):
    return client.post("/training/record/", {"user": user.pk, **YEAR, **data})


def test_a_region_and_a_single_market_are_recorded_together(editor, reporter, signed_in):
    single = min(markets_in("europe"))
    record(signed_in(editor), reporter, regions=["asia"], markets=[single])
    assert trained_markets(reporter, date(2017, 1, 1)) == markets_in("asia") | {single}
    assert trained_markets(reporter, date(2016, 12, 31)) == set()
    page = signed_in(reporter).get("/training/")
    assert page.context["reporters"][0][1][0][1].startswith("All of Asia; ")
    assert "All of Americas" in page.context["uncovered"]
    assert "31 Dec 2099" in page.text
    assert "Record training" not in page.text


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ({}, "Choose the markets"),
        ({"markets": ["moon"]}, "valid choice"),
        ({"regions": ["asia"], "end_date": "2016-01-01"}, "ends before it starts"),
    ],
)
def test_bad_training_is_refused(editor, reporter, signed_in, data, words):
    assert words in record(signed_in(editor), reporter, **data).text
    assert not Training.objects.exists()


def test_nobody_trains_themselves_and_reporters_train_nobody(person, reporter, signed_in):
    both = person("both", "reporter", "editor")
    assert "Someone else must" in record(signed_in(both), both, regions=["asia"]).text
    days = {"start_date": date.min, "end_date": date.max}
    with pytest.raises(Forbidden):
        record_training(actor=reporter, now=timezone.now(), user=both, markets=["x"], **days)


def test_training_ends_early_with_a_reason(compliance, reporter, signed_in):
    client = signed_in(compliance)
    record(client, reporter, regions=["asia"])
    url = f"/training/{Training.objects.get().pk}/end/"
    ending = {"version": 1, "end_date": "2017-06-30", "reason": "Moved desk"}
    assert "required" in client.post(url, ending | {"reason": " "}).text
    assert "already ends" in client.post(url, ending | {"end_date": "2099-12-31"}).text
    client.post(url, ending)
    assert trained_markets(reporter, date(2017, 6, 30)) == markets_in("asia")
    assert trained_markets(reporter, date(2017, 7, 1)) == set()


def test_a_renewal_extends_training_only_if_it_leaves_no_gap():
    def days(first, last, *markets):
        start, end = date(2017, 1, first), date(2017, 1, last)
        return Training(markets=markets, start_date=start, end_date=end)

    trainings = [days(11, 20, "a", "c"), days(12, 20, "b"), days(1, 10, "a", "b"), days(1, 4, "d")]
    until = trained_until(trainings, date(2017, 1, 5))
    assert until == {"a": date(2017, 1, 20), "b": date(2017, 1, 10)}
