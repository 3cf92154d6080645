"""SVG elements. Traces differ in shape and dash too, so colour never stands alone."""

from html import escape
from typing import NamedTuple, get_args

from common.charts.data import Shape

# For print. On the web, charts.css overrides these to follow the theme.
COLOURS = ("#0b6563", "#b4530a", "#5b47b8", "#566274", "#a8326e", "#4d7a12")
QUIET, RULE, PAPER = "#566274", "#dfe3e9", "#ffffff"
DASHES = ("none", "6 3", "2 3", "9 3 2 3", "12 4", "4 2 1 2")
OUTLINES = {
    "circle": "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0z",
    "square": "m-2.7-2.7h5.4v5.4h-5.4z",
    "up": "m0-3.6l3.6 6.3h-7.2z",
    "diamond": "m0-3.8l3.8 3.8-3.8 3.8-3.8-3.8z",
    "down": "m0 3.6l3.6-6.3h-7.2z",
    "cross": "m-3-3l6 6m0-6l-6 6",
}


def element(name: str, inside: str = "", **attributes: object) -> str:
    """`inside` is markup. Attributes are escaped here."""
    pairs = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{_attribute(value)}"'
        for key, value in attributes.items()
    )
    return f"<{name}{pairs}>{inside}</{name}>"


def _attribute(value: object) -> str:
    return f"{value:.1f}" if isinstance(value, float) else as_text(str(value))


def as_text(words: str) -> str:
    """XML has no way to write a control character."""
    if not words.isprintable():
        words = "".join(each if each.isprintable() else " " for each in words)
    return escape(words)


def label(words: str, x: float, y: float, anchor: str = "start") -> str:
    return element("text", as_text(words), x=x, y=y, text_anchor=anchor, fill=QUIET)


class Pen(NamedTuple):
    number: int
    shape: Shape | None

    def group(self, inside: str) -> str:
        turn = self.number % len(COLOURS)
        colour = COLOURS[turn]
        return element("g", inside, class_=f"trace-{turn}", fill=colour, stroke=colour)

    def line(self, path: str) -> str:
        dash = DASHES[self.number % len(DASHES)]
        return element("path", d=path, fill="none", stroke_width=1.6, stroke_dasharray=dash)

    def mark(self, x: float, y: float, *, hollow: bool = False) -> str:
        shapes = get_args(Shape)
        outline = OUTLINES[self.shape or shapes[self.number % len(shapes)]]
        paint = {"class_": "hollow", "fill": PAPER} if hollow else {}
        return element("path", d=f"M{x:.1f} {y:.1f}{outline}", stroke_width=1.2, **paint)

    def bar(self, x: float, y: float, width: float, height: float) -> str:
        shade = ("1", "0.55", "0.15")[self.number % 3]
        return element("rect", x=x, y=y, width=width, height=height, fill_opacity=shade)
