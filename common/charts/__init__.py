"""Small charts, drawn on the server as SVG."""

from common.charts.data import Chart, Point, Trace
from common.charts.svg import draw

__all__ = ["Chart", "Point", "Trace", "draw"]
