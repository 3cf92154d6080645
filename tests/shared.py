"""Why a test may be skipped on a developer's machine. In CI, none of these is."""

import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
SHARED = Path(os.environ.get("CLOSEMARK_SHARED", ROOT.parent / "shared"))

EXHAUSTIVE = bool(os.environ.get("TEST_EXHAUSTIVE"))
TOO_SLOW = "it is slow: set TEST_EXHAUSTIVE=1, as .ci/run does"
exhaustive = pytest.mark.skipif(not EXHAUSTIVE, reason=TOO_SLOW)


def unavailable(what):
    if os.environ.get("CI"):
        pytest.fail(f"{what} is missing, and CI is set")
    pytest.skip(f"{what} is missing")


def shared_file(name):
    path = SHARED / name
    if not path.exists():
        unavailable("the ../shared folder of worked cases and agency data")
    return path
