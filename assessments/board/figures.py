"""A market's values beside those of the previous issue, and what in them needs an editor's eye."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal

from assessments.market import Market
from common.wording import Change, change, counterpart, period_name
from methodology.numbers import plain
from methodology.outcome import Value


@dataclass(frozen=True)
class Figure:
    value: Value
    proposal: Value
    previous: Decimal | None
    change: Change


@dataclass(frozen=True)
class Point:
    """Something for the editor to look at before signing."""

    kind: str
    periods: str
    text: str


def figures_of(market: Market) -> list[Figure]:
    figures = []
    for value, proposal in zip(market.outcome.values, market.outcome.proposals, strict=True):
        reading = market.inputs.previous.get(counterpart(value.period, market.inputs.previous))
        previous = reading.value if reading else None
        figures.append(Figure(value, proposal, previous, change(value.value, previous)))
    return figures


def points_of(market: Market) -> list[Point]:
    """The gravest first. Periods with the same thing to say share a line."""
    periods: dict[tuple[str, str], list[str]] = {}
    for figure in figures_of(market):
        for point in [] if figure.value.derived else _points(figure, market):
            periods.setdefault(point, []).append(period_name(figure.value.period))
    for pk, labels in market.unchecked_bounds.items():
        text = (
            f"{market.observations[pk]} is firm and sets a bound, but no cross-check is recorded."
        )
        periods["no cross-check", text] = [period_name(label) for label in labels]
    points = [Point(kind, ", ".join(names), text) for (kind, text), names in periods.items()]
    return sorted(points, key=lambda point: KINDS.index(point.kind))


KINDS = ("override", "large move", "no cross-check", "n/a", "judgement")


def _points(figure: Figure, market: Market) -> Iterable[tuple[str, str]]:
    value, proposal, previous = figure.value, figure.proposal, figure.previous
    if value.moved:
        yield "override", f"From {_keyed(proposal)} to {_keyed(value)}. {value.reason}"
    elif value.value is None:
        yield "n/a", value.reason
    elif value.judgement:
        yield "judgement", value.reason
    if value.value is None or previous is None:
        return
    if abs(value.value - previous) * 100 > abs(previous) * market.series.large_move_percent:
        yield "large move", f"{figure.change.text} from {plain(previous)}."


def _keyed(value: Value) -> str:
    if value.value is None:
        return "n/a"
    if value.low is None or value.high is None:
        return f"{plain(value.value)} {value.key}"
    return f"{plain(value.value)} ({plain(value.low)} – {plain(value.high)}) {value.key}"
