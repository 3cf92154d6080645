"""Jobs for a real worker to do. Run as a script, this is `closemark` with them registered."""

import os
import time
from pathlib import Path

import django

os.environ["DJANGO_SETTINGS_MODULE"] = "closemark.settings"
django.setup()

from closemark.cli import main  # noqa: E402
from jobs import outbox  # noqa: E402


@outbox.handler("test.wait")
def wait(*, clock, name):
    """Notes that it began, then lasts until a file called `go` appears."""
    with Path("began").open("a") as began:
        began.write(f"{name}\n")
    while not Path("go").exists():
        time.sleep(0.05)


if __name__ == "__main__":
    main()
