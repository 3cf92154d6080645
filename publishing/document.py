"""An issue as text that is ready to set. The web page and the PDF both print exactly this."""

from methodology.rules import Frozen


class Cell(Frozen, frozen=True):
    text: str
    style: str = ""  # "strong", "quiet", "rise", "fall", "key" or "best"


class Column(Frozen, frozen=True):
    heading: str
    numeric: bool = True


class Group(Frozen, frozen=True):
    """A heading above several columns."""

    heading: str
    span: int


class Table(Frozen, frozen=True, kw_only=True):
    title: str
    unit: str = ""
    note: str = ""
    groups: tuple[Group, ...] = ()
    columns: tuple[Column, ...]
    rows: tuple[tuple[Cell, ...], ...]  # each row's first cell names it
    wide: bool = False  # needs the page's whole width


class Headline(Frozen, frozen=True, kw_only=True):
    name: str
    period: str
    unit: str
    value: str
    change: Cell


class Story(Frozen, frozen=True):
    headline: str
    paragraphs: tuple[str, ...]


class Document(Frozen, frozen=True, kw_only=True):
    title: str
    description: str
    date: str
    desk: str
    label: str = ""  # printed on every page: that it is a demo, or a preview
    headlines: tuple[Headline, ...] = ()
    stories: tuple[Story, ...] = ()
    tables: tuple[Table, ...] = ()
    notices: tuple[str, ...] = ()
    legend: tuple[tuple[str, str], ...] = ()
