"""On a new desk, two editors set up a chemical's monthly contract price and publish it."""

import re
from datetime import timedelta

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.desks import MORNING, set_clock
from tests.browser.inspection import equip, faults_in
from tests.processes import running_desk

PASSWORD = "a long test password"
PEOPLE_AND_A_SOURCE = f"""
from django.utils import timezone
from accounts.services.people import add_user
from sources.services import companies, verification

now = timezone.now()
first = add_user(actor=None, now=now, username="first", roles=["editor", "reporter"])
second = add_user(actor=None, now=now, username="second", roles=["editor"])
for user in (first, second):
    user.set_password("{PASSWORD}")
    user.save()
maker = companies.add_company(actor=first, now=now, name="Maker", type="producer")
asked = verification.request_verification(
    actor=first, now=now, company=maker, vouched_by="Two buyers", viability_check="Accounts",
    activities=["physical-trading"], start_date=now.date(),
)
verification.approve_verification(actor=second, now=now, verification=asked)
"""


@pytest.fixture
def editors(browser, tmp_path):
    errors = []
    with running_desk(tmp_path) as desk:
        set_clock(desk, MORNING.timestamp())
        desk.run("init", "--name", "Solvent Prices")
        desk.python(PEOPLE_AND_A_SOURCE)
        address = desk.serve().address
        pages = {name: browser.new_page(base_url=address) for name in ("first", "second")}
        for name, page in pages.items():
            page.set_default_timeout(60_000)
            page.on("console", lambda line: line.type == "error" and errors.append(line.text))
            page.goto("/catalogue/")
            fill(page, Username=name, Password=PASSWORD)
            press(page, "Sign in")
        yield pages.values()
    assert errors == []


def test_two_editors_start_a_contract_price(editors):
    first, second = editors
    second.goto(set_up_methanol(first))
    expect(second.get_by_text("two editors are enough")).to_be_visible()
    press(second, "Approve")
    expect(second.get_by_role("status")).to_contain_text("is approved")
    train(second, "first")

    board = record_the_settlement(first)
    first.goto(board)
    press(first, re.compile("Accept and submit 1"))
    first.get_by_role("link", name="Commentary and publishing").click()
    first.get_by_role("link", name="Write commentary").click()
    fill(first, Headline="The contract settles", Text="Buyers and sellers agreed.")
    first.locator("main button.primary").click()
    expect(first.get_by_role("link", name="Edit", exact=True)).to_be_visible()

    second.goto(board)
    sign_and_publish(second)
    expect(second.get_by_role("row", name=re.compile("^Methanol contract NWE"))).to_contain_text(
        "412.50"
    )
    with second.expect_download() as started:
        second.get_by_role("link", name="PDF", exact=True).click()
    pdf = " ".join(page.extract_text() for page in PdfReader(started.value.path()).pages)
    assert all(each in pdf for each in ("Methanol Europe", "Solvent Prices", "412.50"))

    equip(first)
    assert first.goto("/contracts/prices/methanol-contract-nwe/").ok
    assert faults_in(first) == []

    press(second, "Sign out")
    second.goto("/methodology/methanol-europe/")
    market = second.locator("tr", has_text="Methanol contract NWE")
    for words in ("Contract assessment", "The current month", "At least 1,000 t"):
        expect(market).to_contain_text(words)


def fill(page, **fields):
    for label, value in fields.items():
        page.get_by_label(label).first.fill(value)


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name).first.click()


def set_up_methanol(page):
    page.get_by_role("link", name="Set up a commodity").click()
    fill(page, **{"Report's name": "Methanol Europe", "The commodity": "Methanol in Europe."})
    page.get_by_label("Holidays of").select_option(label="England")
    press(page, "Continue to its series")
    fill(page, **{"Series' name": "Methanol contract NWE", "Smallest size": "1000"})
    fill(page, Unit="EUR/t", Region="NWE")
    page.get_by_label("Price type").select_option(label="Contract assessment")
    page.get_by_label("Incoterm").select_option("FOB")
    page.get_by_label("In", exact=True).select_option(label="London")
    page.get_by_label("Priced for").select_option(label="This month")
    press(page, "Add, and review the draft")
    fill(page, Reasons="We are starting to cover methanol.")
    press(page, "Put forward")
    expect(page.get_by_text("Another editor must approve it.")).to_be_visible()
    return page.url


def train(page, reporter):
    page.goto("/training/")
    page.get_by_role("link", name="Record training").click()
    page.get_by_label("Reporter").select_option(label=reporter)
    page.get_by_label("Methanol contract NWE").check()
    days = (str(MORNING.date() + timedelta(days=ahead)) for ahead in (-1, 300))
    fill(page, **dict(zip(("First day", "Last day"), days, strict=True)))
    page.locator("main button.primary").click()
    expect(page.get_by_role("status")).to_be_visible()


def record_the_settlement(page):
    """Gives the board of the date in which it counts."""
    page.get_by_role("link", name="Record", exact=True).click()
    page.get_by_label("Market", exact=True).select_option(label="Methanol contract NWE")
    heading = page.get_by_role("heading", name="Methanol contract NWE")
    expect(heading).to_be_visible()
    page.get_by_label("Kind").select_option(label="Deal")
    page.get_by_label("Confirmed", exact=True).select_option("true")
    for label, value in {"Source": "Maker", "Contact": "Sales", "Price": "412.50"}.items():
        page.get_by_label(label, exact=True).fill(value)
    page.keyboard.press("Enter")
    expect(page.get_by_text("at 412.50 is recorded and counted")).to_be_visible()
    link = page.locator("main a[href*='methanol-contract-nwe']").first.get_attribute("href")
    return f"/board/methanol-europe/{re.search(r'[0-9-]{10}', link)[0]}/"


def sign_and_publish(page):
    page.get_by_role("link", name="Sign off London 17:00").click()
    fill(page, **{"Reason for closing early": "The month has settled"})
    press(page, "Close early")
    page.get_by_label("I have reviewed the reliance").check()
    press(page, re.compile("Sign 1 market"))
    page.get_by_role("link", name="Commentary and publishing").first.click()
    press(page, "Approve")
    press(page, "Publish now")
    page.get_by_role("link", name="Read the issue").click()
