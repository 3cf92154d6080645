import os
import re
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.people import People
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
def people(browser, tmp_path):
    """The people of a running demo. Any error in a page's console fails the test."""
    with running_desk(tmp_path) as desk:
        demo = desk.start("demo", "--days", 1, "--port", 0)
        demo.expect(r"\nadmin \S+\n")
        passwords = dict(re.findall(r"^(\w+) (\S{12,})$", demo.output, re.MULTILINE))
        people = People(browser, demo.address, passwords)
        yield people
    assert people.errors == []
