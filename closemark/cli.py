"""The `closemark` command, which is also `python manage.py`."""

import os
import sys

from django.core.management import execute_from_command_line

from closemark.home import default_home, open_home


def main() -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "closemark.settings"
    arguments = sys.argv[1:] or ["help"]
    if arguments[0] == "demo" and not os.environ.get("CLOSEMARK_HOME"):
        os.environ["CLOSEMARK_HOME"] = str(default_home(demo=True))
    try:
        open_home()
    except OSError as error:
        sys.exit(f"Cannot use {error.filename}: {error.strerror}. Set CLOSEMARK_HOME to a folder.")
    execute_from_command_line(["closemark", *arguments])
