import csv
import io
from datetime import date
from decimal import Decimal

import pytest

from catalogue.models import Desk
from publishing.entitlements import Reader
from publishing.portal.settlement import Settlement
from tests.desk import JAPAN, utc


@pytest.fixture
def april(desk):
    """The 12th has no price, the 14th was Good Friday, and then the front period rolls."""
    desk.go_to(date(2017, 4, 18))
    desk.import_prices(
        f"{JAPAN},2017-04-10,2017-05-H1,5.000",
        f"{JAPAN},2017-04-10,2017-05-H2,5.500",
        f"{JAPAN},2017-04-10,2017-05,5.250",
        f"{JAPAN},2017-04-11,2017-05-H1,5.100",
        f"{JAPAN},2017-04-11,2017-05-H2,5.601",
        f"{JAPAN},2017-04-13,2017-05-H1,5.300",
        f"{JAPAN},2017-04-18,2017-05-H2,6.001",
    )
    return desk


def settle(desk, user, period="", end=18, **more):
    reader = Reader(user, desk.now.date())
    dates = {"start": date(2017, 4, 10), "end": date(2017, 4, end)}
    return Settlement(
        reader, reader.find_series(JAPAN), period=period, now=desk.now, **dates, **more
    )


def statuses(found):
    return {day.date.day: str(day.status) for day in found.days if day.date.day != 17}


def test_every_day_of_the_window_is_accounted_for(april, subscriber):
    user = subscriber()
    front = settle(april, user)
    assert front.value == Decimal("5.3503")  # 21.401 / 4 = 5.35025
    assert statuses(front) == {
        10: "used",
        11: "used",
        12: "no price",
        13: "used",
        14: "holiday",
        18: "used",
    }
    assert "Good Friday" in front.days[4].note
    assert not front.is_open

    fixed = settle(april, user, "2017-05-H2", end=19)
    assert fixed.value == Decimal("5.7007")  # 17.102 / 3
    assert (statuses(fixed)[13], statuses(fixed)[19]) == ("period not quoted", "still to come")
    assert fixed.is_open
    assert settle(april, user, "front-month").value == Decimal("5.25")
    assert settle(april, user, "2018-01").value is None


def test_days_outside_a_subscription_are_named_whether_priced_or_not(april, subscriber, signed_in):
    user = subscriber(start_date=date(2017, 4, 13))
    url = f"/portal/series/{JAPAN}/average.csv?start=2017-04-10&end=2017-04-18"
    text = signed_in(user).get(url).content.decode("utf-8-sig")
    average, *days = csv.DictReader(io.StringIO(text))
    assert average["value"] == "5.6505"
    assert "3 days are left out of this average: outside your subscription." in average["note"]
    assert [(day["status"], day["value"]) for day in days[:4]] == [
        *[("outside your subscription", "")] * 3,
        ("used", "5.300"),
    ]


def test_a_demos_file_says_that_it_is_invented(april, subscriber, signed_in):
    browser, url = signed_in(subscriber()), f"/portal/series/{JAPAN}/average.csv"
    assert "invented" not in browser.get(url).text
    Desk.objects.update(is_demo=True)
    assert all("invented" in line for line in browser.get(url).text.splitlines()[1:])


def test_a_correction_gives_the_average_before_and_after(april, subscriber, signed_in):
    april.go_to(date(2017, 4, 20))
    april.import_prices(f"{JAPAN},2017-04-11,2017-05-H1,5.500", f"{JAPAN},2017-04-11,2017-05-H2,9")
    user = subscriber()
    now, then = settle(april, user), settle(april, user, as_of=utc("2017-04-19 00:00"))
    assert (now.value, then.value) == (Decimal("5.4503"), Decimal("5.3503"))
    for found, counted in ((now, True), (then, False)):
        [revision] = found.revisions
        assert (revision.before, revision.after) == (Decimal("5.3503"), Decimal("5.4503"))
        assert revision.counted == counted
    page = signed_in(user).get(f"/portal/series/{JAPAN}/average/?month=2017-04&as_of=2017-04-19")
    assert "Corrections since then make it 5.4503." in page.text
