from datetime import UTC, date, datetime
from io import StringIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from audit.models import Entry
from market_data.models import Observation, Price
from market_data.services.price_imports import read_price_file
from sources.models import Company, Contact, Ownership
from sources.standing import Standings
from tabular.errors import TableError
from tests.api import api_client

COMPANIES = (
    "Company,Type,Also known as,Parent",
    'Alpha Trading,Trader,"AT; Alpha, Inc., Alfa",alpha group',
    "Alpha Group,PRODUCER,,",
)


@pytest.fixture
def load(run, file_of, reporter):
    def load_table(kind, *lines, options=()):
        who = [] if kind == "prices" else ["--user", "reporter"]
        result = run(f"import_{kind}", file_of(*lines), *who, *options)
        return result["added"], result.get("changed", 0), result["skipped"]

    return load_table


def test_past_assessments_keep_their_keys_and_ranges(load):
    head, start = "series,date,period,value,low,high,key", "lng-des-japan,2016-06-01,2016-07-H1,5.1"
    assert load("prices", head, f"{start},5.0,5.2,t") == (1, 0, 0)
    price = Price.objects.get()
    kept = (price.key, str(price.low), str(price.high), price.origin)
    assert kept == ("T", "5.0", "5.2", "imported")
    assert load("prices", head, f"{start},,,") == (0, 0, 1)
    assert load("prices", head, f"{start},,,B") == (0, 1, 0)
    with pytest.raises(CommandError, match="Row 2: Its key, 'X', is not one of T, B, S, I, F"):
        load("prices", head, f"{start},,,x")


def test_a_price_dated_many_years_ahead_is_refused(load):
    with pytest.raises(CommandError, match="Row 2: 2099-01-05 has not come yet"):
        load("prices", "date,value", "2099-01-05,55", options=["--series", "brent-dated"])
    friday = {"series": "brent-dated", "now": datetime(2017, 1, 13, tzinfo=UTC)}
    assert read_price_file(b"2022-01-12,55\n", **friday).rows[0].date == date(2022, 1, 12)
    with pytest.raises(TableError, match="2022-01-13 has not come yet"):
        read_price_file(b"2022-01-13,55\n", **friday)


def test_a_matched_column_keeps_its_unit(load):
    options = ["--series", "brent-dated", "--match", "1=date", "--match", "3=value"]
    with pytest.raises(CommandError, match="cannot be converted"):
        load("prices", "Tag,Auf,Zu (EUR/MWh)", "2017-01-13,54,55", options=options)


def test_companies_and_contacts_arrive_once(load):
    assert load("companies", *COMPANIES) == (2, 0, 0)
    alpha = Company.objects.get(name="Alpha Trading")
    assert (alpha.type, alpha.aliases) == ("trader", ["AT", "Alpha, Inc.", "Alfa"])
    assert Ownership.objects.get(company=alpha).parent.name == "Alpha Group"
    assert Standings([alpha.pk]).at(alpha.pk, timezone.now()).status == "pending"

    contacts = ("Firm,Name,Office,E-mail,Tel", "alfa,Ann Lee,Back office,ANN@example.com,020 555")
    assert load("contacts", *contacts) == (1, 0, 0)
    entries = Entry.objects.count()
    assert (load("companies", *COMPANIES), load("contacts", *contacts)) == ((0, 0, 2), (0, 0, 1))
    assert Entry.objects.count() == entries

    assert load("companies", "name,aliases", "AT,Alpha T") == (0, 1, 0)
    assert load("contacts", "company,name,left", "Alpha T,ann lee,2016-05-31") == (0, 1, 0)
    ann = Contact.objects.get()
    assert (ann.company, ann.name, ann.office) == (alpha, "Ann Lee", "back")
    assert (ann.email, ann.phone, ann.end_date) == ("ann@example.com", "020 555", date(2016, 5, 31))


@pytest.mark.parametrize(
    ("kind", "lines", "message"),
    [
        ("companies", ["name,parent", "A1,B1", "B1,A1"], "Row 2, column 'parent': A1 would come"),
        ("companies", ["name,parent", "A1,Nobody"], "“Nobody” is not a known company"),
        ("companies", ["name,aliases", "A1,X1", "B1,x1"], "Row 3, column 'aliases'"),
        ("companies", ["name,type", "A1,buyer", "a1,broker"], "differs from row 2"),
        ("companies", ["name,status", "A1,verified"], "Unknown column 'status'"),
        ("contacts", ["company,name", "Nobody,Ann"], "Row 2, column 'company'"),
    ],
)
def test_a_fault_stores_nothing(load, kind, lines, message):
    with pytest.raises(CommandError, match=message):
        load(kind, *lines)
    assert not Company.objects.exists()


def test_observations_are_stored_in_bulk_each_with_its_entry_and_history(load, reporter):
    head = "series,kind,period,price,source,contact,time"
    rows = [f"lng-des-japan,bid,2017-03,9.{n:02},Alpha,Ann,2017-01-16 10:05" for n in range(100)]
    with CaptureQueriesContext(connection) as queries:
        assert load("observations", head, *rows) == (100, 0, 0)
    assert len(queries) < 100
    assert load("observations", head, *rows, rows[0]) == (1, 0, 100)
    assert Entry.objects.filter(action="observation.recorded").count() == 101
    assert Observation.history.filter(history_user=reporter, version=1).count() == 101
    call_command("verify", stdout=StringIO())


def test_the_api_takes_a_file_of_observations(reporter):
    def send(price):
        text = f"kind;period;price;source;time\nbid;Mar-17;{price};Alpha;16.01.2017 10:05\n"
        form = {"file": SimpleUploadedFile("deals", text.encode()), "series": "lng-des-japan"}
        return client.post("/api/v1/observations/files/", form)

    client = api_client(reporter)
    assert send("9,50").json() == {"added": 1, "skipped": 0}
    assert send("9.5").json() == {"added": 0, "skipped": 1}
    refused = send("9,S0")
    assert (refused.status_code, refused.json()["detail"][:21]) == (400, "Row 2, column 'price'")
    assert str(Observation.objects.get().price) == "9.50"
