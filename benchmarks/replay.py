"""Times `closemark replay` over a year.

Every report is assessed and calculated for real, but nothing is reviewed or rendered.
"""

from collections.abc import Iterator

from benchmarks.harness import Bench, Result
from benchmarks.verify import timed


def run(bench: Bench) -> Iterator[Result]:
    summary = "{prices:,} prices in {editions:,} editions"
    yield timed(bench, "replay", "benchmarks.published_days:publish_days", summary)
