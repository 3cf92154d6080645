"""An issue as text that is ready to set. The web page and the PDF both print exactly this."""

from datetime import date

from common.charts import Chart
from methodology.rules import Frozen


class Why(Frozen, frozen=True, array_like=True):
    """Which published price a figure is, so that the web page can link to its explanation."""

    series: str
    date: date
    period: str


class Cell(Frozen, frozen=True):
    text: str
    style: str = ""  # "strong", "quiet", "rise", "fall", "key" or "best"
    aside: str = ""  # in small type after it: the date of an older price, say
    why: Why | None = None


class Column(Frozen, frozen=True):
    heading: str
    numeric: bool = True


class Group(Frozen, frozen=True):
    """A heading above several columns."""

    heading: str
    span: int


class Listing(Frozen, frozen=True):
    """A list for programs to read, which the edition holds as NAME.csv."""

    name: str
    columns: tuple[Column, ...]
    rows: tuple[tuple[str, ...], ...]


class Table(Frozen, frozen=True, kw_only=True, tag="table"):
    title: str
    unit: str = ""
    note: str = ""
    groups: tuple[Group, ...] = ()
    columns: tuple[Column, ...]
    rows: tuple[tuple[Cell, ...], ...]  # each row's first cell names it
    empty: str = "None."  # said in place of the rows, when there are none
    wide: bool = False  # needs the page's whole width
    listing: Listing | None = None


class Figure(Frozen, frozen=True, kw_only=True, tag="figure"):
    chart: Chart
    note: str = ""
    wide: bool = False


Block = Table | Figure


class Section(Frozen, frozen=True):
    title: str
    blocks: tuple[Block, ...]


class Headline(Frozen, frozen=True, kw_only=True):
    name: str
    period: str
    unit: str
    value: str
    change: Cell
    key: str = ""
    why: Why | None = None


class Story(Frozen, frozen=True):
    headline: str
    paragraphs: tuple[str, ...]


class Document(Frozen, frozen=True, kw_only=True):
    title: str
    description: str
    date: str
    desk: str
    label: str = ""  # printed on every page: that it is a demo, or a preview
    revised: tuple[str, ...] = ()  # that it is a revision, and why
    headlines: tuple[Headline, ...] = ()
    closes: str = ""  # when its prices were assessed, which need not be on its date
    stories: tuple[Story, ...] = ()
    front: tuple[Block, ...] = ()  # beside the commentary
    sections: tuple[Section, ...] = ()
    notices: tuple[str, ...] = ()
    legend: tuple[tuple[str, str], ...] = ()

    @property
    def blocks(self) -> list[Block]:
        return [*self.front, *(block for section in self.sections for block in section.blocks)]

    @property
    def tables(self) -> list[Table]:
        return [block for block in self.blocks if isinstance(block, Table)]
