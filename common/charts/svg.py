import json
from collections import defaultdict
from decimal import Decimal
from typing import Any

from django.utils.safestring import SafeString, mark_safe

from common.charts.axes import across, number_scale
from common.charts.data import Chart, Point, Trace
from common.charts.pens import RULE, Pen, as_text, element, label

LETTER = 6.4  # a generous width for one character
LINE = 16.0
KEY = 30.0  # the sample beside a name in the legend
MOST_MARKS_ON_A_LINE = 20


def draw(chart: Chart, width: int = 480, height: int = 240, *, readout: bool = False) -> SafeString:
    """The legend adds to the height. A heading is left to the page."""
    for_script: dict[str, Any] = {}
    if chart.is_empty:
        height, below = int(2 * LINE), 0.0
        inside = label("No values to chart.", 0, LINE)
    else:
        legend, below = _legend(chart, width, height)
        plot = _Plot(chart, width, height)
        inside = plot.markup() + legend
        for_script = plot.readout() if readout else {}
    svg = element(
        "svg",
        inside,
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {width} {height + below:.0f}",
        class_="chart",
        role="group",
        aria_label=chart.title,
        font_family="Inter",
        font_size=11,
        **for_script,
    )
    return mark_safe(svg)  # all text is escaped as each element is made


class _Plot:
    def __init__(self, chart: Chart, width: int, height: int) -> None:
        self.chart = chart
        self.bars = [n for n, trace in enumerate(chart.traces) if trace.kind == "bars"]
        points = [point for trace in chart.traces for point in trace.points]
        values = [point.y for point in points if point.y is not None]
        self.up = number_scale(values + [Decimal(0)] * bool(self.bars), max(2, height // 45))
        self.left = max(len(text) for _, text in self.up.ticks) * LETTER + 10
        self.right, self.top, self.bottom = width - 18.0, 24.0, height - 22.0
        xs = [point.x for point in points]
        letters = max(map(len, xs)) + 1 if chart.axis == "category" else 9
        most = max(1, int((self.right - self.left) / (letters * LETTER)))
        self.along, self.read = across(chart.axis, xs, most)
        self.slot = min(60.0, (self.right - self.left) / len(set(xs)) * 0.7)

    def x(self, value: float) -> float:
        return self.left + self.along.share(value) * (self.right - self.left)

    def y(self, value: float) -> float:
        return self.bottom - self.up.share(value) * (self.bottom - self.top)

    def markup(self) -> str:
        parts = [label(self.chart.unit, 0, 11)]
        for value, text in self.up.ticks:
            rule = f"M{self.left:.1f} {self.y(value):.1f}H{self.right:.1f}"
            parts.append(element("path", d=rule, class_="rule", stroke=RULE))
            parts.append(label(text, self.left - 6, self.y(value) + 4, "end"))
        for value, text in self.along.ticks:
            parts.append(label(text, self.x(value), self.bottom + LINE, "middle"))
        for number, trace in enumerate(self.chart.traces):
            pen = Pen(number, trace.shape)
            parts.append(pen.group(self._line(trace, pen) + self._marks(trace, pen)))
        return "".join(parts)

    def readout(self) -> dict[str, object]:
        """The attributes that charts.js reads: each x's place, and what to say there."""
        said: dict[str, list[str]] = defaultdict(list)
        for trace in self.chart.traces:
            for point in trace.points:
                value = "n/a" if point.y is None else f"{point.y:,f} {self.chart.unit}"
                said[point.x].append(f"{trace.name}: {value}" if self.chart.traces[1:] else value)
        stops = [(round(self.x(self.read(x)), 1), x, " · ".join([x, *said[x]])) for x in said]
        return {
            "data_stops": json.dumps(sorted(stops)),
            "data_top": self.top,
            "data_bottom": self.bottom,
        }

    def _line(self, trace: Trace, pen: Pen) -> str:
        if trace.kind not in ("line", "step"):
            return ""
        path, joined = [], False
        for point in trace.points:
            if point.y is not None:
                x, y = self.x(self.read(point.x)), self.y(float(point.y))
                onward = "H{:.1f}V{:.1f}" if trace.kind == "step" else "L{:.1f} {:.1f}"
                path.append((onward if joined else "M{:.1f} {:.1f}").format(x, y))
            joined = point.y is not None
        return pen.line("".join(path))

    def _marks(self, trace: Trace, pen: Pen) -> str:
        crowded = trace.kind in ("line", "step") and len(trace.points) > MOST_MARKS_ON_A_LINE
        known = [False, *(point.y is not None for point in trace.points), False]
        marks = []
        for n, point in enumerate(trace.points):
            alone = not known[n] and not known[n + 2]
            if point.y is not None and (alone or point.link or not crowded):
                shape = self._mark(point, float(point.y), pen)
                marks.append(_described(shape, point, trace))
        return "".join(marks)

    def _mark(self, point: Point, value: float, pen: Pen) -> str:
        x, y = self.x(self.read(point.x)), self.y(value)
        if pen.number not in self.bars:
            return pen.mark(x, y, hollow=point.hollow)
        width, zero = self.slot / len(self.bars), self.y(0)
        left = x - self.slot / 2 + width * self.bars.index(pen.number)
        return pen.bar(left, min(y, zero), width, abs(y - zero))


def _described(shape: str, point: Point, trace: Trace) -> str:
    title = point.title or f"{trace.name}, {point.x}: {point.y:,f}"
    inside = element("title", as_text(title)) + shape
    if point.link.startswith(("/", "#", "?")):
        return element("a", inside, href=point.link, aria_label=title)
    return element("g", inside)


def _legend(chart: Chart, width: int, top: int) -> tuple[str, float]:
    """The markup, and the height that it takes."""
    parts, x, y = [], 0.0, top + LINE / 2
    most_letters = int((width - KEY) / LETTER)
    for number, trace in enumerate(chart.traces):
        name = trace.name[: most_letters - 1] + "…" if trace.name[most_letters:] else trace.name
        needed = KEY + len(name) * LETTER
        if x and x + needed > width:
            x, y = 0.0, y + LINE
        parts += [_sample(trace, Pen(number, trace.shape), x, y), label(name, x + KEY, y + 4)]
        x += needed + 10
    return "".join(parts), y + LINE / 2 - top


def _sample(trace: Trace, pen: Pen, x: float, y: float) -> str:
    if trace.kind == "bars":
        return pen.group(pen.bar(x + 8, y - 4, 16, 8))
    line = "" if trace.kind == "marks" else pen.line(f"M{x:.1f} {y:.1f}h26")
    return pen.group(line + pen.mark(x + 13, y))
