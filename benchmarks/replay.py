"""Times `closemark replay` on an invented desk, and measures its peak memory.

    python benchmarks/replay.py              # a year: 250 days
    python benchmarks/replay.py --days 5

Every report is assessed and calculated for real, but nothing is reviewed or rendered. The desk is
in a temporary folder. For PostgreSQL, give --database-url an empty database.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from argparse import ArgumentParser
from multiprocessing import get_context
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def build(days: int) -> None:
    sys.path.insert(0, str(ROOT))
    import django

    django.setup()
    from benchmarks.published_days import publish_days

    publish_days(days)


def measure() -> None:
    started = time.perf_counter()
    command = [sys.executable, str(ROOT / "manage.py"), "replay", "--json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        output = process.stdout.read() if process.stdout else b""
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - started
    if status:
        sys.exit("replay failed.")
    outcome = json.loads(output)
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    print(f"{outcome['prices']:,} prices in {outcome['editions']:,} editions")
    print(f"{seconds:.1f} s ({usage.ru_utime + usage.ru_stime:.1f} s of CPU), {megabytes:.0f} MB")


def main() -> None:
    parser = ArgumentParser(description="Times `closemark replay` on an invented desk.")
    parser.add_argument("--days", type=int, default=250)
    parser.add_argument("--database-url", default="")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(
            CLOSEMARK_HOME=home,
            CLOSEMARK_SIGNING_KEY="",
            DATABASE_URL=options.database_url,
            DJANGO_SETTINGS_MODULE="closemark.settings",
        )
        # Apart, since a child's peak memory starts from its parent's.
        builder = get_context("spawn").Process(target=build, args=[options.days])
        builder.start()
        builder.join()
        if builder.exitcode:
            sys.exit("The desk could not be built.")
        measure()


if __name__ == "__main__":
    main()
