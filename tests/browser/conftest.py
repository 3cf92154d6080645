from contextlib import ExitStack

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.chromium import chromium_path
from tests.browser.desks import SharedDemo
from tests.browser.people import People
from tests.shared import unavailable

expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def browser():
    path = chromium_path()
    if not path:
        unavailable("Chromium")
    with sync_playwright() as playwright:
        # With no graphics card, drawing through an imitation of one takes most of the time.
        yield playwright.chromium.launch(executable_path=path, args=["--disable-gpu"])


@pytest.fixture(scope="session")
def shared_demo(tmp_path_factory, worker_id):
    own = tmp_path_factory.getbasetemp()
    folder = (own if worker_id == "master" else own.parent) / "demo"
    folder.mkdir(exist_ok=True)
    with ExitStack() as clean_up:
        yield SharedDemo(folder, clean_up)


@pytest.fixture
def demo(shared_demo, tmp_path):
    with shared_demo.copy(tmp_path) as desk:
        yield desk


@pytest.fixture
def people(browser, shared_demo, demo):
    """The people of a running demo. Any error in a page's console fails the test."""
    people = People(browser, demo.serve().address, shared_demo.built()["passwords"])
    yield people
    assert people.errors == []
