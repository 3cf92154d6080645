"""What a test changes in a process before the real command runs. The product has no hooks."""

import os
import time
from dataclasses import dataclass
from datetime import timedelta
from functools import partial
from pathlib import Path
from pkgutil import resolve_name

from django.conf import settings
from django.db import connection

PATIENCE_SECONDS = 120


def wait_for(condition, what):
    began = time.monotonic()
    while not (result := condition()):
        waited = time.monotonic() - began
        assert waited < PATIENCE_SECONDS, f"Gave up waiting for {what}"
        time.sleep(min(0.01 + waited / 10, 0.3))  # on a busy machine, asking slows the answer
    return result


def replace(target, value):
    owner, _, name = target.rpartition(".")
    getattr(resolve_name(owner), name)  # it must exist, or a rename would switch nothing off
    setattr(resolve_name(owner), name, value)


def setting(target, value):
    return partial(replace, target, value)


def switch_off(guard):
    return setting(guard, _passes)


def _passes(*arguments, **keywords):
    return True


@dataclass
class Gate:
    """Holds each process that reaches it until the test opens it."""

    folder: Path

    def before(self, function):
        return partial(self._fit, function, after=False)

    def after(self, function):
        return partial(self._fit, function, after=True)

    def reached(self):
        """By how many processes."""
        return len(list(self.folder.glob("*.pid")))

    def wait(self, processes=1):
        wait_for(lambda: self.reached() >= processes, f"{processes} at the gate")

    def open(self):
        (self.folder / "open").touch()
        return self

    def hold(self):
        (self.folder / f"{os.getpid()}.pid").touch()
        wait_for((self.folder / "open").exists, "the gate to open")

    def _fit(self, target, *, after):
        real = resolve_name(target)

        def gated(*arguments, **keywords):
            if not after:
                self.hold()
            result = real(*arguments, **keywords)
            if after:
                self.hold()
            return result

        replace(target, gated)


def hurry():
    """Sweeps, resends and retries within two seconds, where a desk takes up to minutes."""
    settings.CELERY_BEAT_SCHEDULE["jobs.sweep"]["schedule"] = 0.5
    replace("jobs.outbox.RESEND_AFTER", timedelta(seconds=0.9))
    replace("jobs.outbox.LONGEST_RETRY", timedelta(seconds=0.3))


def patient_claims():
    """However busy the machine is, no live worker then loses its claim."""
    settings.CELERY_BEAT_SCHEDULE["jobs.sweep"]["schedule"] = 5
    replace("jobs.outbox.RESEND_AFTER", timedelta(minutes=10))


def database_options(**options):
    return partial(_set_options, options)


def _set_options(options):
    connection.settings_dict["OPTIONS"].update(options)


def limits(**values):
    """PostgreSQL's, on the desk's lock."""
    return partial(_set_limits, values)


def _set_limits(values):
    standing = resolve_name("common.transactions.LIMITS")
    assert values.keys() <= standing.keys()
    standing.update(values)


def pragma(text):
    return partial(_add_pragma, text)


def _add_pragma(text):
    connection.settings_dict["OPTIONS"]["init_command"] += f"; PRAGMA {text}"


def short_lock_wait():
    if connection.vendor == "sqlite":
        _set_options({"timeout": 0.1})
    else:
        _set_limits({"lock_timeout": "100ms"})


def no_lock():
    if connection.vendor == "sqlite":
        _set_options({"transaction_mode": "DEFERRED"})
        replace("jobs.outbox.sweep", _passes)  # it would join in the race
    else:
        replace("common.transactions._take_lock", _passes)
