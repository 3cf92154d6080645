"""What some tests need from outside the project: skipped when absent, a failure in CI."""

import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
SHARED = Path(os.environ.get("CLOSEMARK_SHARED", ROOT.parent / "shared"))


def unavailable(what):
    if os.environ.get("CI"):
        pytest.fail(f"{what} is missing, and CI is set")
    pytest.skip(f"{what} is missing")


def shared_file(name):
    path = SHARED / name
    if not path.exists():
        unavailable("the ../shared folder of worked cases and agency data")
    return path
