"""The manual's links lead somewhere, and it leaves out no page or command."""

import re

import pytest
from django.core.management import get_commands

from tests.shared import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
LARGEST_PICTURE = 160_000


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)


def links(page):
    """Each link or picture within the project, as a file and an anchor."""
    for link in re.findall(r"\]\((?!https?:)([^)]+)\)", prose(page)):
        name, _, anchor = link.partition("#")
        yield (page.parent / name).resolve() if name else page, anchor


def anchors(page):
    """As GitHub makes them."""
    for heading in re.findall(r"^#+ (.+)", prose(page), re.MULTILINE):
        words = re.sub(r"\]\(.*?\)|[^\w -]", "", heading)
        yield words.lower().replace(" ", "-")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_every_link_and_picture_resolves(page):
    for file, anchor in links(page):
        assert file.is_file()
        assert not anchor or anchor in set(anchors(file)), f"{file.name} has no #{anchor}"


def test_the_readme_lists_every_page():
    readme, *pages = PAGES
    assert set(pages) - {file for file, _ in links(readme)} == set()


def test_every_picture_is_shown_and_small():
    shown = {file for page in PAGES for file, _ in links(page) if file.suffix == ".png"}
    assert shown == set(ROOT.glob("docs/images/*.png"))
    assert max(file.stat().st_size for file in shown) < LARGEST_PICTURE


def test_the_pages_that_the_code_names_exist():
    packages = [each.parent for each in ROOT.glob("*/__init__.py")]
    files = [file for package in packages for file in package.rglob("*.py")]
    files += [*ROOT.glob("templates/**/*.html"), ROOT / "docker-compose.yml"]
    text = "\n".join(file.read_text(encoding="utf-8") for file in files)
    named = {ROOT / name for name in re.findall(r"\bdocs/[\w/-]+\.md", text)}
    assert named
    assert named - set(PAGES) == set()


def test_the_commands_page_lists_exactly_the_commands():
    ours = {name for name, app in get_commands().items() if (ROOT / app).is_dir()}
    rows = re.findall(r"^\| (`.+?) \|", prose(ROOT / "docs/reference/commands.md"), re.MULTILINE)
    assert set(re.findall(r"`(\w+)[^`]*`", " ".join(rows))) == ours
