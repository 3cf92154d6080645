"""What axe finds in a page, and what it cannot see. The checks are in inspection.js."""

from importlib.resources import files
from pathlib import Path

from tests.browser.people import LAPTOP

NARROW = {"width": 320, "height": 768}
SCRIPTS = (files("axe_playwright_python") / "axe.min.js", Path(__file__).with_suffix(".js"))
FRAME = ["body > header", "body > footer"]


def equip(page):
    """For each page that it opens from now on."""
    script = ";\n".join(each.read_text(encoding="utf-8") for each in SCRIPTS)
    page.add_init_script(script)


def faults_in(page, *, with_frame=True, in_the_dark=False):
    """It drops repeated rows from the page, and leaves the window at the other of two widths."""
    faults = page.evaluate("inspection.unworded()")
    page.evaluate("inspection.thin()")
    for size in (NARROW, LAPTOP) if page.viewport_size == NARROW else (LAPTOP, NARROW):
        if page.viewport_size != size:
            page.set_viewport_size(size)
        if size == NARROW:
            faults += page.evaluate("inspection.cramped()")
        else:
            faults += _by_axe(page, [] if with_frame else FRAME, in_the_dark)
    return faults


def _by_axe(page, exclude, in_the_dark):
    axe = "options => inspection.byAxe(options)"
    faults = page.evaluate(axe, {"exclude": exclude})
    if in_the_dark:
        page.emulate_media(color_scheme="dark")
        dim = page.evaluate(axe, {"exclude": exclude, "only": ["color-contrast"]})
        faults += [f"in the dark, {each}" for each in dim]
        page.emulate_media(color_scheme="light")
    return faults
