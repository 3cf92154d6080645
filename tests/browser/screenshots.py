"""Makes the manual's pictures from the demo. Run it with bin/screenshots."""

import re
import sys
from datetime import UTC, datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

from tests.browser.chromium import chromium_path
from tests.browser.desks import set_clock
from tests.browser.people import People
from tests.processes import running_desk
from tests.shared import ROOT

FOLDER = ROOT / "docs/images"
WIDTH = 1366
# An hour before Europe closes, on an ordinary Tuesday.
AFTERNOON = datetime(2026, 12, 22, 15, 30, tzinfo=UTC)
PLAIN_DRAWING = ["--disable-gpu", "--disable-lcd-text"]  # text without coloured edges packs better


def main():
    path = chromium_path()
    if not path:
        sys.exit("Install Chromium, or give its path in CHROMIUM.")
    with TemporaryDirectory() as home, running_desk(Path(home)) as desk:
        set_clock(desk, AFTERNOON.timestamp())
        demo = desk.start("demo", "--no-serve")
        demo.popen.wait()  # however long it takes
        demo.expect(r"\nadmin \S+\n")
        passwords = dict(re.findall(r"^(\w+) (\S{12,})$", demo.output, re.MULTILINE))
        with sync_playwright() as playwright:
            browser = playwright.chromium.launch(executable_path=path, args=PLAIN_DRAWING)
            tour(People(browser, desk.serve().address, passwords))


def tour(people):
    reporter = people.visit_as("reporter")
    save(reporter, "board", height=660)
    with reporter.expect_navigation():
        reporter.keyboard.press("a")
    reporter.goto("/markets/lng-des-spain/")
    save(reporter, "market", height=830)

    editor = people.visit_as("editor")
    editor.get_by_role("link", name="Sign off Europe").click()
    save(editor, "sign-off", height=560)

    subscriber = people.visit_as("subscriber")
    subscriber.get_by_role("link", name="East Asia (EAX)", exact=True).first.click()
    save(subscriber, "history", height=680)


def save(page, name, *, height):
    page.set_viewport_size({"width": WIDTH, "height": height})
    page.wait_for_load_state("networkidle")
    path = FOLDER / f"{name}.png"
    page.screenshot(path=path)
    print(path.relative_to(ROOT), f"{path.stat().st_size // 1000} kB")


if __name__ == "__main__":
    main()
