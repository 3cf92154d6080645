import re
from collections.abc import Callable, Iterable
from typing import Any

from msgspec.structs import replace

from catalogue import layouts
from catalogue.models import Desk
from catalogue.selectors import this_desk
from common.wording import amount, day_name, period_name
from market_data.services.store import NewPrice
from publishing.document import Block, Document, Headline, Section, Story
from publishing.draft import Draft
from publishing.layout import figures, matrices, references
from publishing.layout.cells import front_price, key_of, marked_name, price_cell
from publishing.layout.changes import Changes
from publishing.layout.conversions import conversions, rate_table
from publishing.layout.evidence import evidence
from publishing.layout.legend import legend_of
from publishing.layout.lists import tenders, trades, vessels
from publishing.layout.notices import closes_of, notices_of
from publishing.layout.outlook import outlook
from publishing.layout.plan import headline_codes, layouts_of
from publishing.layout.price_tables import price_tables
from publishing.layout.weeks import week_table
from publishing.models import Article

BUILDERS: dict[type, Callable[[Any, Draft], Iterable[Block]]] = {
    layouts.PriceTable: price_tables,
    layouts.CurveChart: figures.curves,
    layouts.HistoryChart: figures.history,
    layouts.Matrix: matrices.matrix,
    layouts.WeekTable: week_table,
    layouts.Conversions: conversions,
    layouts.EvidenceTable: evidence,
    layouts.RateTable: rate_table,
    layouts.ReferenceGrid: references.reference_grid,
    layouts.ReferenceTable: references.reference_table,
    layouts.Outlook: outlook,
    layouts.TradeList: trades.trades,
    layouts.QuoteList: trades.quotes,
    layouts.DealList: trades.deals,
    layouts.TenderList: tenders.tenders,
    layouts.VesselList: vessels.vessels,
}
PREVIEW = "Preview: not published."


def lay_out(draft: Draft, *, preview: bool = False) -> Document:
    desk = this_desk() or Desk(name="Closemark")
    labels = [PREVIEW] * preview + [desk.demo_label] * desk.is_demo
    front, *sections = _sections(draft)
    document = Document(
        title=draft.report.name,
        description=draft.report.description,
        date=f"{draft.date:%A} {draft.date.day} {draft.date:%B %Y}",
        desk=desk.name,
        label=" ".join(labels),
        headlines=tuple(_headlines(draft)),
        closes=closes_of(draft),
        stories=tuple(map(_story, draft.articles)),
        front=front.blocks,
        sections=tuple(section for section in sections if section.blocks),
        notices=tuple(notices_of(draft)),
    )
    return replace(document, legend=legend_of(document))


def _sections(draft: Draft) -> list[Section]:
    """The front page comes first. It has room for nothing wide, which gets a section instead."""
    found: list[tuple[str, list[Block]]] = [("", [])]
    for layout in layouts_of(draft):
        blocks = list(BUILDERS[type(layout)](layout, draft))
        too_wide = len(found) == 1 and any(getattr(block, "wide", False) for block in blocks)
        if layout.section or too_wide:
            found.append((layout.section or "Prices", []))
        found[-1][1].extend(blocks)
    return [Section(title, tuple(blocks)) for title, blocks in found]


def _headlines(draft: Draft) -> list[Headline]:
    codes = headline_codes(draft)
    changes = Changes(codes, draft)
    fronts = (front_price(code, draft) for code in codes)
    return [_headline(front, changes, draft) for front in fronts if front]


def _headline(front: NewPrice, changes: Changes, draft: Draft) -> Headline:
    series = draft.catalogue.series[front.series]
    dated = f" · {day_name(front.date)}" if front.date != draft.date else ""
    return Headline(
        name=marked_name(series),
        period=period_name(front.period),
        unit=series.unit + dated,
        value=amount(front.value),
        change=changes.cell(front),
        key=key_of(front, draft),
        why=price_cell(front).why,
    )


def _story(article: Article) -> Story:
    paragraphs = re.split(r"\n\s*\n", article.body)
    return Story(article.headline, tuple(" ".join(each.split()) for each in paragraphs))
