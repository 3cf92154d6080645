"""What was typed outlasts the browser's own error page, by whichever way a person leaves it."""

import pytest
from django import forms
from django.template.loader import render_to_string
from playwright.sync_api import expect

from tests.shared import ROOT

ADDRESS = "http://desk.invalid/notes/"
ELSEWHERE = "http://desk.invalid/elsewhere/"
TYPED = "Held over for tomorrow"


class NoteForm(forms.Form):
    note = forms.CharField(widget=forms.Textarea)


class Desk:
    """Stands in for the server. Its one page is the real frame and scripts, round a form."""

    def __init__(self):
        self.page = render_to_string("form.html", {"title": "Notes", "form": NoteForm()})
        self.failure = None

    def answer(self, route):
        path = route.request.url.removeprefix("http://desk.invalid/")
        if not path.startswith("static/"):
            (self.failure or self.show_the_page)(route)
        elif (ROOT / path).exists():
            route.fulfill(path=ROOT / path)
        else:
            route.abort()

    def show_the_page(self, route):
        route.fulfill(body=self.page, content_type="text/html")


@pytest.fixture
def desk():
    return Desk()


@pytest.fixture
def page(browser, desk):
    """With text typed, in a page that was reached from itself, as it is after a form is sent."""
    with browser.new_context() as context:
        context.route("**", desk.answer)
        page = context.new_page()
        page.goto(ELSEWHERE)
        page.goto(ADDRESS, referer=ADDRESS)
        page.get_by_label("Note", exact=True).fill(TYPED)
        yield page


def send(page):
    page.wait_for_load_state()  # or this page's own loading could pass for the answer
    with page.expect_event("load"):
        page.get_by_role("button", name="Save").click()


def holds(page, text):
    expect(page.get_by_label("Note", exact=True)).to_have_value(text, timeout=5000)


def test_going_back_too_soon_and_then_reloading(desk, page):
    desk.failure = lambda route: route.fulfill(status=502, body="Bad gateway")
    send(page)
    page.go_back()
    desk.failure = None
    page.reload()
    holds(page, TYPED)


def test_giving_up_on_an_answer_and_leaving_by_the_palette(desk, page):
    desk.failure = lambda route: route.abort("aborted")  # as the browser's Stop button does
    with page.expect_event("requestfailed"):
        page.get_by_role("button", name="Save").click(no_wait_after=True)
    desk.failure = None
    with page.expect_navigation():
        page.evaluate("address => location.assign(address)", ELSEWHERE)
    page.goto(ADDRESS)
    holds(page, TYPED)


def test_text_is_kept_until_the_desk_takes_it(desk, page):
    desk.failure = lambda route: route.abort("connectionrefused")
    send(page)
    desk.failure = None
    page.go_back()  # the error page took the form's place in the history
    page.get_by_role("status").get_by_role("link", name="Notes").click()
    holds(page, TYPED)
    send(page)
    page.goto(ADDRESS)
    holds(page, "")
