"""From signing in: a complaint's evidence pack, and any price's history in Excel."""

import zipfile

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect

from tests.browser.people import People
from tests.desk import JAPAN, KOREA, MONDAY
from tests.processes import running_desk

PASSWORD = "a long test password"
# Japan is published at 9.550, as the headline. Korea follows its own deal at 9.600.
ONE_ISSUE = f"""
from django.core.management import call_command
call_command("init")
from accounts.services.people import add_user, organisation_named, set_password
from compliance.services.intake import receive_complaint
from publishing.services.entitlements import entitle
from tests.desk import JAPAN, KOREA, MONDAY, Desk, utc
from tests.governance.proposals import REPORT, add_small_report

def person(name, *roles, **more):
    return add_user(actor=None, now=utc("2016-01-04"), username=name, roles=roles, **more)

desk = Desk(person)
add_small_report(desk)
desk.change_catalogue("reports", REPORT, headlines=(JAPAN,))
desk.record("deal", "9.55")
desk.record("deal", "9.60", series=KOREA)
desk.publish(REPORT)
admin, now = person("admin", "admin"), desk.now
buyer = organisation_named(actor=admin, now=now, name="Buyer")
entitle(actor=admin, now=now, organisation=buyer, report=REPORT)
for user in (person("compliance", "compliance"), person("sam", "subscriber", organisation=buyer)):
    set_password(now=now, user=user, password="{PASSWORD}")
complaint = dict(now=now, address="", email="a@example.org", text="Too high", series=JAPAN)
receive_complaint(name="Dated", date=MONDAY, **complaint)
receive_complaint(name="Undated", **complaint)
"""


@pytest.fixture(scope="module")
def people(browser, tmp_path_factory):
    with running_desk(tmp_path_factory.mktemp("desk")) as desk:
        desk.python(ONE_ISSUE)
        passwords = dict.fromkeys(("compliance", "sam"), PASSWORD)
        people = People(browser, desk.serve().address, passwords)
        yield people
    assert people.errors == []


def clicks_counted(page):
    """The browser counts, so a click that a test forgets to own up to still shows."""
    clicks = []
    page.context.expose_function("clicked", lambda: clicks.append(1))
    listen = "document.addEventListener('pointerdown', () => clicked(), true)"
    page.context.add_init_script(listen)
    page.evaluate(listen)
    return clicks


def download(page, control):
    with page.expect_download() as started:
        control.click()
    return started.value


def test_compliance_has_a_complaints_evidence_pack_in_three_clicks(people):
    page = people.visit_as("compliance")
    clicks = clicks_counted(page)
    for complainant, start in (("Dated", "20170116"), ("Undated", "20161216")):
        clicks.clear()
        page.get_by_role("navigation", name="Main").get_by_role("link", name="Compliance").click()
        row = page.get_by_role("row").filter(has=page.get_by_text(complainant, exact=True))
        row.get_by_role("link").click()
        pack = download(page, page.get_by_role("button", name="Evidence pack"))
        assert len(clicks) == 3
        assert pack.suggested_filename == f"evidence-{JAPAN}-{start}-20170116.zip"
        with zipfile.ZipFile(pack.path()) as archive:
            assert "9.550" in archive.read("records.json").decode()


def test_a_subscriber_who_watches_nothing_has_any_history_in_three_clicks(people):
    page = people.visit_as("sam")
    clicks = clicks_counted(page)
    expect(page.get_by_text("You watch no prices yet")).to_be_visible()
    headline = download(page, page.get_by_role("link", name="History in Excel: Japan"))
    assert len(clicks) == 1
    assert prices_in(headline)[JAPAN, MONDAY, "2017-02-H2"] == "9.55"

    clicks.clear()
    page.get_by_role("searchbox").click()
    page.keyboard.type("korea")
    page.get_by_role("button", name="Search").click()
    found = download(page, page.get_by_role("link", name="History in Excel: South Korea"))
    assert len(clicks) == 3
    assert prices_in(found)[KOREA, MONDAY, "2017-02-H2"] == "9.6"


def prices_in(workbook):
    with workbook.path().open("rb") as file:
        _, *rows = load_workbook(file).active.values
    return {(series, day.date(), period): str(value) for series, day, period, value, *_ in rows}
