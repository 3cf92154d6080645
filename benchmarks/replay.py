"""Times `closemark replay` over a year: python -m benchmarks.replay [--days N]

Every report is assessed and calculated for real, but nothing is reviewed or rendered.
"""

from benchmarks.harness import benchmark


def build(days: int) -> None:
    from benchmarks.published_days import publish_days

    publish_days(days)


if __name__ == "__main__":
    benchmark("replay", build, "{prices:,} prices in {editions:,} editions")
