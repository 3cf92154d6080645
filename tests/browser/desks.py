"""Desks whose clock shows a known morning, and the one demo that a test run builds."""

import fcntl
import json
import re
import shutil
import time
from contextlib import ExitStack, contextmanager
from datetime import UTC, datetime
from pathlib import Path

from tests.processes import fetch, running_desk

# An ordinary Wednesday. Asia has closed for the day, and the other regions are open.
MORNING = datetime(2026, 12, 23, 9, 30, tzinfo=UTC)
CLOCK = Path(__file__).with_name("clock")


def set_clock(desk, to):
    desk.environment["PYTHONPATH"] += f":{CLOCK}"
    desk.environment["TEST_CLOCK_AHEAD"] = str(to - time.time())


class SharedDemo:
    """Whichever of pytest's processes first needs it builds it. Each test is given a copy."""

    def __init__(self, folder, clean_up):
        self.folder, self.clean_up = folder, clean_up
        self.record = folder / "built.json"

    def built(self):
        with self._locked():
            return self._read_or_build()

    @contextmanager
    def copy(self, folder):
        with ExitStack() as clean_up:
            with self._locked():
                built = self._read_or_build()
                desk = clean_up.enter_context(running_desk(folder, copy_of=built["database"]))
                shutil.copytree(built["home"], desk.environment["CLOSEMARK_HOME"])
            set_clock(desk, built["stopped at"])
            yield desk

    @contextmanager
    def _locked(self):
        with (self.folder / "lock").open("w") as lock:
            fcntl.flock(lock, fcntl.LOCK_EX)
            yield

    def _read_or_build(self):
        if not self.record.exists():
            self.record.write_text(json.dumps(self._build()))
        return json.loads(self.record.read_text())

    def _build(self):
        desk = self.clean_up.enter_context(running_desk(self.folder))
        if desk.environment["DATABASE_URL"]:  # it goes when this process ends
            self.clean_up.callback(self._forget)
        set_clock(desk, MORNING.timestamp())
        demo = desk.start("demo", "--days", 1, "--port", 0)
        demo.expect(r"\nadmin \S+\n")
        _, first_page = fetch(demo.address)
        return {
            "printed": demo.output,
            "first page": first_page.decode(),
            "exit status": demo.stop(),
            "stopped at": time.time() + float(desk.environment["TEST_CLOCK_AHEAD"]),
            "passwords": dict(re.findall(r"^(\w+) (\S{12,})$", demo.output, re.MULTILINE)),
            "home": desk.environment["CLOSEMARK_HOME"],
            "database": desk.environment["DATABASE_URL"],
        }

    def _forget(self):
        with self._locked():
            self.record.unlink(missing_ok=True)
