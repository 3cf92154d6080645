"""What a chart shows. It is plain data, so it can be stored with an issue."""

from decimal import Decimal
from typing import Literal

from methodology.rules import Frozen

Shape = Literal["circle", "square", "up", "diamond", "down", "cross"]
Axis = Literal["category", "date", "time", "number"]


class Point(Frozen, frozen=True):
    x: str  # a category's name, an ISO date, an ISO time as it should read, or a number
    y: Decimal | None  # a missing value breaks the line
    title: str = ""
    link: str = ""  # a path on this site
    hollow: bool = False


class Trace(Frozen, frozen=True):
    name: str
    points: tuple[Point, ...]
    kind: Literal["line", "step", "marks", "bars"] = "line"
    shape: Shape | None = None  # by its place in the chart, unless given


class Chart(Frozen, frozen=True):
    title: str
    traces: tuple[Trace, ...]
    axis: Axis = "category"
    unit: str = ""

    @property
    def is_empty(self) -> bool:
        return all(point.y is None for trace in self.traces for point in trace.points)
