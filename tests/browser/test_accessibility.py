"""WCAG 2.2 AA on every kind of page, with no broken link and nothing in the console."""

import json

from django.template.loader import render_to_string
from playwright.sync_api import expect

from common.middleware import POLICY
from tests.browser.inspection import equip, faults_in
from tests.browser.tour import Tour
from tests.shared import exhaustive

ADDRESSES = """
import json
from tests.browser.addresses import addresses, sessions
print(json.dumps([addresses(), sessions()]))
"""
# Between them, these use every colour.
ALSO_IN_THE_DARK = {"board", "market", "issue", "series", "checklist", "sources", "compliance"}
# test_new_commodity.py inspects the first. The second has no page: it always redirects.
NOT_IN_THE_DEMO = {"contract-history", "provider-callback"}
HAS_A_RING = """() => {
    const { outlineStyle, outlineWidth } = getComputedStyle(document.activeElement);
    return outlineStyle !== "none" && parseFloat(outlineWidth) >= 2;
}"""


@exhaustive
def test_every_kind_of_page(people, demo):
    addresses, sessions = json.loads(demo.python(ADDRESSES))
    cookie = {"name": "sessionid", "url": people.address}
    cookies = {role: cookie | {"value": session} for role, session in sessions.items()}
    page = people.new_page()
    equip(page)
    tour = Tour(page, cookies, {k: v for k, v in addresses.items() if k not in NOT_IN_THE_DEMO})
    faults, inspected = [], set()
    for role, kind in tour:
        inspected.add(kind)
        sample = kind in ALSO_IN_THE_DARK
        found = faults_in(page, with_frame=sample, in_the_dark=sample)
        faults += [f"{kind}, for {role}: {each}" for each in found]
    assert "\n".join(tour.broken + faults) == ""
    assert inspected > ALSO_IN_THE_DARK


def test_dialogs_mistakes_and_dead_ends(people):
    editor, faults = people.visit_as("editor"), []
    equip(editor)
    for states in (dialogs(editor), mistakes(people, editor), dead_ends(people, editor)):
        for state in states:
            faults += [f"{state}: {each}" for each in faults_in(editor, in_the_dark=True)]
    assert "\n".join(faults) == ""


def dialogs(page):
    page.goto("/reminders/")
    for _ in range(20):
        page.keyboard.press("Tab")
        assert page.evaluate(HAS_A_RING), page.evaluate("document.activeElement.outerHTML")
    page.get_by_text("More", exact=True).click()
    yield "the menu"
    page.keyboard.press("?")
    yield "the shortcuts"
    page.keyboard.press("Escape")
    page.keyboard.press("Control+k")
    page.keyboard.type("japan")
    expect(page.get_by_role("option", name="Japan DES").first).to_be_visible()
    yield "the palette"
    page.keyboard.press("Escape")
    page.keyboard.press("h")
    page.keyboard.type("DES Korea 2H Feb 12.10/30")
    expect(page.locator("#heard-reading")).to_contain_text("12.10")
    yield "the heard line"


def mistakes(people, page):
    for address in ("/sources/add/", "/record/"):
        page.goto(address)
        page.evaluate("for (const form of document.forms) form.noValidate = true")
        with people.failing_on_purpose():
            page.locator("main button.primary").first.click()
            expect(page.locator("[aria-invalid=true]").first).to_be_visible()
        yield f"mistakes at {address}"


def dead_ends(people, page):
    with people.failing_on_purpose():
        for address, status in (("/people/", 403), ("/nowhere/", 404)):
            assert page.goto(address).status == status
            yield status
    context = {"message": "The desk cannot reach its database.", "provider": "Staff", "url": "/"}
    for template in ("403_csrf.html", "500.html", "503.html", "accounts/hand_over.html"):
        body = render_to_string(template, context)
        reply = {"body": body, "headers": {"Content-Security-Policy": POLICY}}
        page.route("/", lambda route, _, reply=reply: route.fulfill(**reply), times=1)
        page.goto("/")
        yield template
    page.context.clear_cookies()
    page.goto("/")
    yield "signing in"
    page.get_by_label("Username").fill("nobody")
    page.locator("[type=password]").fill("not the password")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_be_visible()
    yield "a wrong password"
