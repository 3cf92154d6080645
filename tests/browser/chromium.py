"""Finds the Chromium that the browser tests and the manual's pictures use."""

import os
import shutil

# The first has no window to keep up, and is much the quickest.
NAMES = ("chromium-headless-shell", "chromium", "chromium-browser")


def chromium_path():
    return os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, NAMES)), None)
