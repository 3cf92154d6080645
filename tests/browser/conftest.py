import os
import re
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.processes import running_desk
from tests.shared import unavailable

expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def browser():
    path = (
        os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
    )
    if not path:
        unavailable("Chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def visit_as(browser, tmp_path):
    """Signs in to a running demo. Any error in a page's console fails the test."""
    errors = []
    with running_desk(tmp_path) as desk:
        demo = desk.start("demo", "--days", 1, "--port", 0)
        demo.expect(r"\nadmin \S+\n")
        passwords = dict(re.findall(r"^(\w+) (\S{12,})$", demo.output, re.MULTILINE))

        def visit(name):
            page = browser.new_page(base_url=demo.address)
            page.set_default_timeout(60_000)
            page.on("console", lambda line: line.type == "error" and errors.append(line.text))
            page.on("pageerror", lambda error: errors.append(error))
            page.goto("/")
            page.fill("[name=username]", name)
            page.fill("[name=password]", passwords[name])
            page.get_by_role("button", name="Sign in").click()
            expect(page.get_by_role("button", name="Sign out")).to_be_visible()
            return page

        yield visit
    assert errors == []
