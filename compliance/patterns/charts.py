"""Charts whose marks lead to the rows behind them."""

from collections import Counter
from collections.abc import Callable, Sequence
from decimal import Decimal

from common.charts import Chart, Point, Trace
from compliance.patterns.scan import Result


def funnel(results: Sequence[Result], link: Callable[[Result], str]) -> Chart:
    """Each subject's share against its number of rows. Chance scatters the small ones widely."""

    def marks(*, found: bool) -> tuple[Point, ...]:
        return tuple(
            Point(
                str(len(each.comparison.trials)),
                Decimal(f"{100 * each.comparison.share:.1f}"),
                title=f"{each.name}: {each.text}",
                link=link(each),
                hollow=each.comparison.chance is None,
            )
            for each in results
            if each.comparison.found == found
        )

    traces = (
        Trace("No finding", marks(found=False), kind="marks", shape="circle"),
        Trace("Finding", marks(found=True), kind="marks", shape="diamond"),
    )
    return Chart("Share against number", traces, axis="number", unit="%")


def by_day(result: Result, link: str) -> Chart:
    trials = result.comparison.trials
    hits = Counter(trial.fact.date for trial in trials if trial.hit)
    total = Counter(trial.fact.date for trial in trials)

    def bars(name: str, counts: Counter) -> Trace:
        points = (
            Point(
                str(day),
                Decimal(counts[day]),
                title=f"{day}: {hits[day]} of {total[day]} {result.hit}",
                link=f"{link}&day={day}",
            )
            for day in sorted(total)
        )
        return Trace(name, tuple(points), kind="bars")

    traces = (bars("All", total), bars(result.hit.capitalize(), hits))
    return Chart("Day by day", traces, axis="date")
