"""The demo, from a reporter's first call to the subscriber's download."""

import csv
import re
from decimal import Decimal

from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser import mishaps
from tests.browser.people import Keys

REGIONS = 3
MOST_KEYS = 25


def test_a_day_at_the_desk(people):
    reporter, colleague = people.visit_as("reporter"), people.visit_as("reporter2")
    board = reporter.url
    mishaps.open_the_heard_box_while_the_desk_is_down(people, reporter)
    turn_single_keys_off_and_on(reporter)
    call_a_source(reporter)
    start_on_japan(reporter)
    value = quote_japan(colleague)
    see_it_change(reporter, value)
    mishaps.type_ahead_of_a_slow_desk(people, colleague)
    mishaps.fail_to_send_a_form(people, colleague, f"{board}commentary/")
    mishaps.sign_out_with_text_in_two_tabs(colleague)

    editor = people.visit_as("editor")
    make_the_day_quiet(editor)
    for page in (reporter, editor):
        page.goto(board)  # where each starts on signing in
    keys = Keys()
    report(reporter, keys)
    edit(editor, keys)
    assert len(keys.pressed) <= MOST_KEYS, keys.pressed
    print(f"The day took {len(keys.pressed)} keys:", *keys.pressed)

    subscriber = people.visit_as("subscriber")
    read(subscriber, value)
    explore(subscriber)
    mishaps.leave_text_for_the_next_person(people, reporter, "compliance")
    audit(reporter, value)


def turn_single_keys_off_and_on(page):
    for single_keys in (False, True):
        page.keyboard.press("Control+k")
        page.keyboard.type("shortcuts\n")
        page.get_by_label("Use single-key shortcuts").set_checked(single_keys)
        page.keyboard.press("Escape")
        page.keyboard.press("h")
        assert page.locator("#heard").is_visible() == single_keys
    page.keyboard.press("Escape")


def call_a_source(page):
    calls = page.get_by_role("region", name="Whom to call")
    expect(calls).to_be_visible()
    # At some hours the demo has already heard from every regular source.
    for row in calls.get_by_role("row").all()[:1]:
        company = row.get_by_role("rowheader").inner_text()
        page.keyboard.press(row.locator("kbd").inner_text())
        expect(page.get_by_label("Talking to").locator(":checked")).to_contain_text(company)
        page.keyboard.press("Escape")


def start_on_japan(page):
    page.keyboard.press("Control+k")
    with page.expect_navigation():
        page.keyboard.type("japan des\n")
    page.locator("main summary").first.click()
    page.get_by_placeholder("Why it moves").last.press_sequentially("Half a thou")


def see_it_change(page, value):
    """A colleague's deal arrives in the middle of a word, and nothing is submitted unseen."""
    expect(page.locator("main [data-figure^=proposal]").first).to_contain_text(f"{value} T")
    expect(page.locator("#charts")).to_contain_text(f"Proposal {value}")
    expect(page.locator("main .was").first).to_be_visible()
    expect(page.locator("main details").first).to_have_attribute("open", "")
    expect(page.locator("input[name^=value]").first).to_have_value(value)
    page.keyboard.type("ght\n")
    reason = page.get_by_placeholder("Why it moves").last
    expect(reason).to_have_value("Half a thought")
    expect(page.locator("#changes")).to_contain_text("Not sent. Changed since you looked")
    reason.clear()
    page.get_by_role("button", name="I have looked").click(delay=700)
    expect(page.locator("main .was")).to_have_count(0)
    with page.expect_response(lambda response: response.status == 204):
        page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")


def quote_japan(page):
    with page.expect_navigation():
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


def make_the_day_quiet(page):
    """The demo leaves held deals, and commentary that the reporter is about to write afresh."""
    board = page.url
    blockers = page.get_by_role("region", name="What blocks the issue")
    expect(blockers).to_contain_text("needs a ruling")
    while blockers.get_by_text("needs a ruling").count():
        with page.expect_navigation():
            page.keyboard.press("n")
        page.get_by_label("Reason for the ruling").fill("Neither side would stand by the price.")
        mishaps.press_enter_before_choosing(page)
        page.get_by_role("button", name="Exclude").click()
        expect(page.get_by_role("status").first).to_contain_text("is excluded")
        page.goto(board)
    with page.expect_navigation():
        page.keyboard.press("p")
    while (drop := page.get_by_role("button", name="Drop")).count():
        with page.expect_navigation():
            drop.first.click()


def report(page, keys):
    for _ in range(REGIONS):
        accept = page.locator("[data-key=a]")
        expect(accept).to_be_in_viewport()
        keys.go(page, "a")
    expect(page.get_by_text("None of your markets is waiting for you")).to_be_attached()
    keys.go(page, "w")
    expect(page.get_by_label("Headline")).to_be_focused()
    page.keyboard.type("A quiet day")
    keys.press(page, "Tab")
    page.keyboard.type("Little traded.")
    keys.go(page, "Control+Enter")
    expect(page.get_by_role("heading", name="A quiet day")).to_be_visible()
    assert "Little traded" not in page.evaluate(mishaps.STORED)


def edit(page, keys):
    """The demo's markets may still be open. Closing them early is counted too."""
    keys.go(page, "1")
    for _ in range(REGIONS):
        if page.get_by_label("Reason for closing early").count():
            keys.press(page, "c")
            page.keyboard.type("The visitor is in a hurry")
            keys.go(page, "Enter")
        if page.get_by_label("I have reviewed the reliance").count():
            keys.press(page, "r")
        keys.go(page, "s")
        expect(page.get_by_role("status").first).to_contain_text("Signed")
    keys.go(page, "a")
    keys.go(page, "v")
    expect(page.get_by_text("Little traded.")).to_be_visible()
    keys.go(page, "p")
    keys.press(page, "u")
    keys.go(page, "Enter")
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
