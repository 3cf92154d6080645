"""What goes wrong in a day. None of it may lose what was typed, or leave it for someone else."""

from playwright.sync_api import expect

from tests.browser.people import People

SECRET = "Godwit told us in confidence"
STORED = "JSON.stringify([{...sessionStorage}, {...localStorage}])"


def type_ahead_of_a_slow_desk(people: People, page):
    """Two rows are typed before the first is answered. The first then fails, and is sent again."""
    held = []
    page.route("**/record/", lambda route: held.append(route), times=1)
    page.get_by_label("Kind").focus()
    with page.expect_request("**/record/"):
        type_a_view(page, "11.01\n")
    type_a_view(page, "11.02\n")
    type_a_view(page, "11.0")
    with people.failing_on_purpose():
        held[0].abort()
        expect(page.locator("#outcome")).to_contain_text("at 11.02 is recorded")
    page.keyboard.type("3")
    price = page.get_by_label("Price", exact=True)
    expect(price).to_have_value("11.03")

    page.reload()
    expect(price).to_have_value("11.03")
    expect(page.get_by_label("Kind")).to_have_value("view")
    expect(page.locator("#waiting")).to_contain_text("Not recorded: the view at 11.01")
    price.fill("eleven")
    page.keyboard.press("Enter")
    expect(price).to_have_attribute("aria-invalid", "true")
    expect(price).to_have_value("eleven")
    page.get_by_role("button", name="Put it back").click()
    page.keyboard.press("Enter")
    expect(page.locator("#outcome")).to_contain_text("at 11.01 is recorded")
    expect(page.locator("#market").get_by_role("link", name="View")).to_have_count(2)
    page.locator("#waiting").get_by_role("button", name="Discard it").click()


def open_the_heard_box_while_the_desk_is_down(people: People, page):
    page.route("**/heard/contacts/", lambda route: route.abort(), times=1)
    line = page.get_by_label("What you heard", exact=True)
    with people.failing_on_purpose():
        with page.expect_event("requestfailed"):
            page.keyboard.press("h")
        line.fill("japan")
        expect(page.get_by_label("Talking to")).to_contain_text("Auklet Power")
    line.clear()
    page.keyboard.press("Escape")


def type_a_view(page, price):
    for key in ("v", "Tab", "Tab"):
        page.keyboard.press(key)
    page.keyboard.type(price)


def fail_to_send_a_form(people: People, page, address):
    """The desk is down, then broken, then the token is stale, and then the login has expired."""
    page.goto(address)
    text = page.get_by_label("Text")
    page.get_by_label("Headline").fill("Held over")
    text.fill(SECRET)
    page.go_back()
    page.go_forward()
    expect(text).to_have_value(SECRET)
    with people.failing_on_purpose():
        for failure in (
            lambda route: route.abort(),
            lambda route: route.fulfill(status=502, body="Bad gateway"),
            lambda route: route.continue_(post_data="csrfmiddlewaretoken=stale"),
        ):
            page.route(address, failure, times=1)
            with page.expect_event("load"):
                text.press("Control+Enter")
            page.goto(address)
            expect(page.get_by_text("What you typed is back")).to_be_visible()
            expect(text).to_have_value(SECRET)
    page.context.clear_cookies(name="sessionid")
    with page.expect_navigation():
        text.press("Control+Enter")
    expect(page.locator("body")).not_to_contain_text(SECRET)
    people.sign_in(page, "reporter2")
    expect(text).to_have_value(SECRET)
    assert people.passwords["reporter2"] not in page.evaluate(STORED)


def sign_out_with_text_in_two_tabs(page):
    other = page.context.new_page()
    other.goto("/reminders/")
    other.keyboard.press("h")
    other.keyboard.type(SECRET)
    other.reload()
    other.keyboard.press("h")
    expect(other.get_by_label("What you heard", exact=True)).to_have_value(SECRET)
    assert SECRET in page.evaluate(STORED)
    with page.expect_navigation():
        page.get_by_role("button", name="Sign out").click()
    expect(other.get_by_text("You have been signed out in another tab")).to_be_visible()
    assert SECRET not in page.evaluate(STORED) + other.evaluate(STORED)
    other.close()


def leave_text_for_the_next_person(people: People, page, name):
    """After a login has expired, someone else signs in at the same browser."""
    page.goto("/sources/add/")
    page.get_by_label("Name", exact=True).fill(SECRET)
    assert SECRET in page.evaluate(STORED)
    page.context.clear_cookies(name="sessionid")
    page.reload()
    people.sign_in(page, name)
    expect(page.get_by_label("Name", exact=True)).to_have_value("")
    assert SECRET not in page.evaluate(STORED)


def press_enter_before_choosing(page):
    """On a flag's page. Left to itself, Chromium presses Admit for Enter on a radio button."""
    choices = page.get_by_role("button", name="Exclude").locator("..")
    page.get_by_label("Reason for the ruling").press("Control+Enter")
    expect(choices).to_be_focused()
    page.get_by_role("radio").first.press("Enter")
    expect(choices).to_be_focused()
