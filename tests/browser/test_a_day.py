"""The demo, from a reporter's first call to the subscriber's download."""

import csv
import re
from decimal import Decimal

from playwright.sync_api import expect
from pypdf import PdfReader

REGIONS = ("Asia", "Europe", "Americas")


def test_a_day_at_the_desk(visit_as):
    reporter = visit_as("reporter")
    value = quote_japan(reporter)
    accept_every_region(reporter)

    editor = visit_as("editor")
    exclude_the_held_deals(editor)
    for region in REGIONS:
        close_and_sign(editor, region)
    publish(editor)

    subscriber = visit_as("subscriber")
    read(subscriber, value)
    explore(subscriber)
    audit(visit_as("compliance"), value)


def quote_japan(page):
    page.keyboard.type("gr")
    for market in ("Spain DES", "Japan DES"):
        page.get_by_label("Market", exact=True).select_option(label=market)
        expect(page.get_by_role("heading", name=market)).to_be_visible()
    proposal = page.locator("#proposals td").first
    start = Decimal(proposal.locator(".strong").inner_text()).quantize(Decimal("0.01"))
    record(page, "Bid", start + Decimal("0.10"), "Auklet Power")
    expect(proposal).to_contain_text(f"{start + Decimal('0.100')} B")
    record(page, "Offer", start + Decimal("0.18"), "Fulmar LNG")
    expect(proposal).to_contain_text(f"{start + Decimal('0.140')} B")
    record(page, "Deal", start + Decimal("0.17"), "Godwit Energy")
    value = start + Decimal("0.170")
    expect(proposal).to_contain_text(f"{value} T")
    return str(value)


def record(page, kind, price, source):
    page.get_by_label("Kind").select_option(label=kind)
    page.get_by_label("Confirmed" if kind == "Deal" else "Firm", exact=True).select_option("true")
    page.get_by_label("Source", exact=True).fill(source)
    page.get_by_label("Contact", exact=True).fill("Front desk (invented)")
    page.get_by_label("Price", exact=True).fill(str(price))
    page.keyboard.press("Enter")
    expect(page.get_by_text(f"at {price} is recorded and counted")).to_be_visible()
    expect(page.get_by_label("Kind")).to_be_focused()


def accept_every_region(page):
    page.get_by_role("link", name="Board", exact=True).click()
    for region in REGIONS:
        button = page.get_by_role("button", name=re.compile(f"Accept and submit .* in {region}"))
        button.click()
        expect(button).to_be_hidden()


def exclude_the_held_deals(page):
    page.keyboard.type("gf")
    held = page.locator("main tbody tr").get_by_role("link", name=re.compile(r"^Deal \d+"))
    expect(held.first).to_be_visible()
    while held.count():
        held.first.click()
        page.get_by_label("Reason for the ruling").fill("Neither side would stand by the price.")
        page.get_by_role("button", name="Exclude").click()
        expect(page.get_by_role("status").first).to_contain_text("is excluded")
        page.goto("/flags/")
    page.get_by_role("link", name="Board", exact=True).first.click()


def close_and_sign(page, region):
    page.get_by_role("link", name=f"Sign off {region}").click()
    page.get_by_label("Reason for closing early").fill("The visitor is in a hurry")
    page.get_by_role("button", name="Close early").click()
    sign = page.get_by_role("button", name=re.compile(r"Sign \d+ markets"))
    expect(sign).to_be_visible()
    for review in page.get_by_label("I have reviewed the reliance").all():
        review.check()
    sign.click()
    expect(page.get_by_text("Every market here is signed.")).to_be_visible()


def publish(page):
    page.get_by_role("link", name="Commentary and publishing").click()
    for approved in (1, 2):
        page.get_by_role("button", name="Approve").first.click()
        expect(page.get_by_text("approved by editor")).to_have_count(approved)
    page.get_by_role("button", name="Publish now").click()
    expect(page.get_by_role("link", name="Read the issue")).to_be_visible()


def read(page, value):
    page.goto("/issues/")
    page.get_by_role("link", name=re.compile("^LNG Daily")).first.click()
    expect(page.get_by_role("row", name=re.compile(f"^Japan {value} ")).first).to_contain_text("T")
    expect(page.get_by_text("Closed early").first).to_be_visible()
    pdf = " ".join(each.extract_text() for each in PdfReader(download(page, "PDF")).pages)
    assert f"Japan {value}" in pdf
    assert "invented desk" in pdf
    with download(page, "CSV").open(encoding="utf-8") as file:
        row = next(row for row in csv.DictReader(file) if row["series"] == "lng-des-japan")
    assert (row["value"], row["key"]) == (value, "T")
    assert "invented desk" in row["label"]


def download(page, name):
    with page.expect_download() as started:
        page.get_by_role("link", name=name, exact=True).click()
    return started.value.path()


def explore(page):
    """From the first page to a chart, a range chosen by keyboard, and the history in Excel."""
    page.goto("/")
    page.get_by_role("link", name="Spain reload").first.click()
    page.wait_for_load_state()
    latest = page.locator(".figure").inner_text()
    page.locator(".explorer svg").first.focus()
    expect(page.locator("output")).to_contain_text(latest)
    page.keyboard.press("Shift+Home")
    page.keyboard.press("Enter")
    expect(page).to_have_url(re.compile(r"start=[\d-]+&end="))
    with page.expect_download() as download:
        page.get_by_role("link", name="History in Excel").click()
    assert download.value.suggested_filename.endswith(".xlsx")


def audit(page, value):
    steps = {
        "observation.recorded": "reporter",
        "assessment.submitted": "reporter",
        "assessment.signed": "editor",
        "assessment.published": "editor",
    }
    for action, actor in steps.items():
        page.goto(f"/audit/?action={action}&series=lng-des-japan")
        expect(page.locator("main tbody tr").first).to_contain_text(actor)
    page.goto("/audit/?action=assessment.submitted&series=lng-des-japan")
    page.locator("main tbody tr a").first.click()
    expect(page.get_by_role("main")).to_contain_text(value)
