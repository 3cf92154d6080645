from contextlib import contextmanager

from playwright.sync_api import expect

LAPTOP = {"width": 1366, "height": 768}


class People:
    def __init__(self, browser, address, passwords):
        self.browser, self.address, self.passwords = browser, address, passwords
        self.errors = []

    def new_page(self):
        context = self.browser.new_context(base_url=self.address, viewport=LAPTOP)
        context.set_default_timeout(60_000)
        context.on("console", lambda line: line.type == "error" and self.errors.append(line.text))
        context.on("weberror", lambda error: self.errors.append(str(error.error)))
        return context.new_page()

    def visit_as(self, name):
        page = self.new_page()
        page.goto("/")
        self.sign_in(page, name)
        return page

    def sign_in(self, page, name):
        page.get_by_label("Username").fill(name)
        page.locator("[type=password]").fill(self.passwords[name])
        with page.expect_navigation():
            page.keyboard.press("Enter")
        expect(page.get_by_role("button", name="Sign out")).to_be_visible()

    @contextmanager
    def failing_on_purpose(self):
        """The browser logs each failed request as an error."""
        before = len(self.errors)
        yield
        since = self.errors[before:]
        self.errors[before:] = [each for each in since if "Failed to load resource" not in each]


class Keys:
    """Counts every key that is pressed, other than the letters of what a person writes."""

    def __init__(self):
        self.pressed = []

    def press(self, page, key):
        self.pressed.append(key)
        page.keyboard.press(key)

    def go(self, page, key):
        with page.expect_navigation():
            self.press(page, key)
