"""Installs Closemark from a wheel or an address, and runs its demo away from the checkout."""

import os
import re
import subprocess
import sys
import tempfile
import time
import venv
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

PINS = Path(__file__).resolve().parent.parent / "requirements.txt"
PATIENCE_SECONDS = 180
PAGES = {"/accounts/login/": 'name="password"', "/static/css/theme.css": "--accent"}


def install(source: str, folder: Path) -> Path:
    venv.create(folder, with_pip=True)
    subprocess.run([folder / "bin/pip", "install", "-q", "-c", PINS, source], check=True)
    return folder / "bin/closemark"


def address_of(demo: subprocess.Popen, log: Path) -> str:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while demo.poll() is None and time.monotonic() < deadline:
        text = log.read_text()
        address = re.search(r"http://127\.0\.0\.1:\d+", text)
        if address and re.search(r"^\s*reporter\s+\S{12,}\s*$", text, re.MULTILINE):
            return address[0]
        time.sleep(0.2)
    sys.exit(f"The demo gave no address and passwords. It printed:\n{log.read_text()}")


def check_demo(closemark: Path, folder: Path) -> None:
    log = folder / "output"
    with log.open("w") as output:
        demo = subprocess.Popen(
            [closemark, "demo", "--days", "1", "--port", "0"],
            cwd=folder,
            env=os.environ | {"CLOSEMARK_HOME": str(folder / "home"), "PYTHONPATH": ""},
            stdout=output,
        )
    try:
        address = address_of(demo, log)
        for path, expected in PAGES.items():
            with build_opener(ProxyHandler({})).open(address + path, timeout=30) as reply:
                if expected not in reply.read().decode():
                    sys.exit(f"{path} does not hold {expected}")
        demo.terminate()
        if demo.wait(30):
            sys.exit(f"The demo stopped with status {demo.returncode}")
    finally:
        demo.kill()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        check_demo(install(sys.argv[1], Path(scratch) / "venv"), Path(scratch))
    print(f"The demo runs from {sys.argv[1]}")
