from datetime import date
from decimal import Decimal as D

from django.urls import reverse

from accounts.services.people import organisation_named
from methodology.inputs import Decision
from publishing.services.entitlements import entitle
from tests.desk import JAPAN, MONDAY
from tests.provable import EAX, FEB2, SECRETS, correct_japan, publish_a_day
from tests.small_report import cut_down, only_east_asia


def why(series, period=FEB2, on=MONDAY, **more):
    return reverse("why", args=[series, on], query={"period": period, **more})


def test_staff_reach_the_observations_and_subscribers_nothing_confidential(
    desk, person, admin, signed_in
):
    def subscriber(name, **dates):
        organisation = organisation_named(actor=admin, now=desk.now, name=name)
        entitle(actor=admin, now=desk.now, organisation=organisation, report="lng-daily", **dates)
        return signed_in(person(name, "subscriber", organisation=organisation))

    only_east_asia(desk, "lng-des-japan-nbp")
    desk.change_catalogue("series", "nbp", redistribute=False)
    desk.import_prices("nbp,2017-01-13,2017-03,51.257", "fx-gbpusd,2017-01-13,spot,1.22")
    desk.import_prices(f"{JAPAN},2017-01-13,{FEB2},9.400")
    publish_a_day(desk)
    staff, reader = signed_in(desk.reporter), subscriber("sub")
    later = subscriber("later", start_date=date(2017, 1, 17))

    for client in (staff, reader):
        index = client.get(why(EAX)).text
        assert "9.475" in index and why(JAPAN, revision=1).replace("&", "&amp;") in index
    japan = staff.get(why(JAPAN)).text
    assert all(text in japan for text in ("Charlie", "Hush: Chaz", "rang Chaz", "mean of 1 deal"))
    japan = reader.get(why(JAPAN)).text
    assert "1 deal counted" in japan and "1 report was excluded" in japan
    assert not any(text in japan for text in (*SECRETS, "9.90", "/observations/", "By editor"))

    spread = why("lng-des-japan-nbp", "2017-03")
    assert "51.257" in staff.get(spread).text
    hidden = reader.get(spread).text
    assert "Withheld" in hidden and "51.257" not in hidden and "Workings" not in hidden
    assert "imported as past history" in reader.get(why(JAPAN, on=date(2017, 1, 13))).text
    assert why(JAPAN, "2017-03-H1") in reader.get(why(JAPAN, "2017-03")).text
    for client, url in (
        (later, why(JAPAN)),
        (reader, why("nbp", "2017-03", date(2017, 1, 13))),
        (staff, why(JAPAN, "2031-01")),
        (staff, why(JAPAN, revision="x")),
    ):
        assert client.get(url).status_code == 404

    correct_japan(desk, D("9.750"))
    now, first = reader.get(why(JAPAN)).text, reader.get(why(JAPAN, revision=1)).text
    assert "9.750" in now and "A digit was mistyped" in now and "first signed, at 9.550" in now
    assert "has been replaced" in first and "1 deal counted" in first
    assert "9.750" in reader.get(why(EAX)).text
    assert "9.750" not in reader.get(why(EAX, revision=1)).text


def test_a_drafted_reason_has_names_and_a_typed_one_stays_as_typed(desk, signed_in):
    cut_down(desk)
    typed = "Brokers put it under lng-des-india"
    desk.submit(JAPAN, {"2017-03-H2": Decision(D("9.400"), "F", typed)})
    desk.publish()
    staff = signed_in(desk.reporter)
    assert typed in staff.get(why(JAPAN, "2017-03-H2")).text
    assert "The value is H2 Feb-17 at 9.55" in staff.get(why(JAPAN, "2017-03-H1")).text
