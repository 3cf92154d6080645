import re
from collections.abc import Iterator

from catalogue.models import Desk
from catalogue.selectors import this_desk
from common.templatetags.desk import moment, price
from common.wording import period_name
from methodology.periods import parse_period
from publishing.document import Document, Headline, Story
from publishing.draft import Draft
from publishing.layout.price_tables import change_cell, price_table
from publishing.models import Article

LEGEND = (
    ("T", "transaction"),
    ("B", "bid or offer"),
    ("S", "spread to another price"),
    ("I", "interpolation or extrapolation"),
    ("F", "fundamentals"),
    ("*", "involved judgement"),
    ("c", "calculated from other prices"),
    ("n/c", "no change from the previous issue"),
    ("n/a", "not assessed, or nothing to compare with"),
)
PREVIEW = "Preview: not published."


def lay_out(draft: Draft, *, preview: bool = False) -> Document:
    desk = this_desk() or Desk(name="Closemark")
    labels = [PREVIEW] * preview + [desk.demo_label] * desk.is_demo
    return Document(
        title=draft.report.name,
        description=draft.report.description,
        date=f"{draft.date:%A} {draft.date.day} {draft.date:%B %Y}",
        desk=desk.name,
        label=" ".join(labels),
        headlines=tuple(_headline(code, draft) for code in draft.report.headlines),
        stories=tuple(map(_story, draft.articles)),
        tables=tuple(price_table(layout, draft) for layout in draft.report.tables),
        notices=(*_early_closes(draft), *_missing_inputs(draft)),
        legend=LEGEND,
    )


def _headline(code: str, draft: Draft) -> Headline:
    """The series' front month, or its first period if it has no months."""
    series, prices = draft.catalogue.series[code], draft.prices[code]
    front = next((each for each in prices if parse_period(each.period).kind == "month"), prices[0])
    return Headline(
        name=series.label,
        period=period_name(front.period),
        unit=series.unit,
        value=price(front.value),
        change=change_cell(front, draft),
    )


def _story(article: Article) -> Story:
    paragraphs = re.split(r"\n\s*\n", article.body)
    return Story(article.headline, tuple(" ".join(each.split()) for each in paragraphs))


def _early_closes(draft: Draft) -> Iterator[str]:
    closed: dict[str, list[str]] = {}
    for market in draft.markets:
        if market.closed_early:
            at = moment(market.window.closes_at, market.region.close.zone)
            closed.setdefault(at, []).append(market.series.label)
    for at, names in closed.items():
        yield f"Closed early, at {at} time: {', '.join(names)}."


def _missing_inputs(draft: Draft) -> Iterator[str]:
    for code, prices in draft.prices.items():
        for each in prices:
            if each.value is None and each.note:
                name = draft.catalogue.series[code].name
                yield f"{name} is n/a for {period_name(each.period)}. {each.note}."
