"""The `closemark` command, which is also `python manage.py`."""

import gc
import os
import sys

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line

from closemark import health, logs
from closemark.home import default_home
from proofs import verify_issue

KEPT = "A desk keeps all its records. For an empty one, set another CLOSEMARK_HOME."
# Django's and its libraries' own, with what to do instead.
OFF_THE_LEDGER = {
    "changepassword": "Run: closemark reset_password NAME",
    "createsuperuser": "Run: closemark add_user NAME --role admin",
    "loaddata": "Run: closemark restore FILE",
    "flush": KEPT,
    "clean_duplicate_history": KEPT,
    "clean_old_history": KEPT,
    "populate_history": "The desk writes its own history.",
}


def main() -> None:
    arguments = sys.argv[1:] or ["help"]
    if arguments[0] == "verify_issue":  # for subscribers, who have no desk and must not get one
        verify_issue.main(arguments[1:])
    elif arguments[0] == "verify_pack":  # and for auditors
        from compliance.packs import verify_pack  # late, as it loads every method

        verify_pack.main(arguments[1:])
    elif arguments[0] == "health":
        health.main(arguments[1:])
    elif cure := OFF_THE_LEDGER.get(arguments[0]):
        sys.exit(f"`{arguments[0]}` would change the desk with no entry in its ledger. {cure}")
    else:
        _run_on_desk(arguments)


def _run_on_desk(arguments: list[str]) -> None:
    # A day's prices are many small objects, which Python would otherwise keep stopping to scan.
    gc.set_threshold(50_000, 20, 20)
    os.environ["DJANGO_SETTINGS_MODULE"] = "closemark.settings"
    if arguments[0] == "demo":
        if not os.environ.get("CLOSEMARK_HOME"):
            os.environ["CLOSEMARK_HOME"] = str(default_home(demo=True))
        # A line for each request would push its passwords off the screen.
        os.environ.setdefault("CLOSEMARK_LOG_LEVEL", "warning")
    logs.log_failed_threads()
    try:
        settings.HOME  # noqa: B018 (this reads them all. Django would put off the refusal)
    except ImproperlyConfigured as error:
        sys.exit(str(error))
    except OSError as error:
        sys.exit(f"Cannot use {error.filename}: {error.strerror}. Set CLOSEMARK_HOME to a folder.")
    execute_from_command_line(["closemark", *arguments])
