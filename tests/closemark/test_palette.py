from django.urls import reverse

from accounts.services.people import organisation_named
from closemark.palette import PAGES
from publishing.services.entitlements import entitle
from tests.desk import JAPAN, MONDAY
from tests.whole_desk.routes import ROLES


def found(client, text):
    answer = client.post("/palette/", {"text": text}).json()["found"]
    return {(each["kind"], each["label"]): each["url"] for each in answer}


def test_staff_find_markets_prices_and_companies(desk, signed_in, time_machine):
    time_machine.move_to(desk.now)
    client = signed_in(desk.reporter)
    japan = found(client, "des JAPAN")
    assert client.get(japan["Market", "Japan DES"]).url == f"/markets/{JAPAN}/{MONDAY}/"
    assert japan["Price history", "Japan DES"] == f"/portal/series/{JAPAN}/"
    assert found(client, "brav") == {
        ("Company", "Bravo"): f"/sources/{desk.companies['Bravo'].pk}/"
    }
    assert found(client, " ") == found(client, "%\0\0zz") == {}


def test_others_find_no_source_and_only_the_prices_that_are_theirs(desk, person, admin, signed_in):
    customer = organisation_named(actor=None, now=desk.now, name="A customer")
    subscriber = signed_in(person("subscriber", "subscriber", organisation=customer))
    for client in (subscriber, signed_in(admin), signed_in(person("submitter", "submitter"))):
        assert found(client, "bravo") == found(client, "japan") == {}
    entitle(actor=admin, now=desk.now, organisation=customer, report="lng-daily")
    assert {kind for kind, _ in found(subscriber, "japan")} == {"Price history"}
    assert found(subscriber, "survey-des-india") == {}


def test_each_role_is_offered_the_pages_that_it_can_open(person, signed_in):
    for role in ("reporter", "subscriber", "admin"):
        client = signed_in(person(role, role))
        offered = {name for label, name in PAGES if reverse(name) in found(client, label).values()}
        assert offered == {name for _, name in PAGES if role in ROLES[name]}
