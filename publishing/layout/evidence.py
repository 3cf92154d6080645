"""What the prices rested on, and each normalisation.

It is all made from counts and amounts: a reporter's note could give a source away.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import timedelta

from msgspec.structs import replace

from assessments.day import Day
from assessments.market import Market
from assessments.models import Assessment
from assessments.rationale.normalisations import normalisations
from catalogue.layouts import EvidenceTable
from catalogue.timetable import issue_before
from common.wording import day_name
from methodology.inputs import Row
from publishing.document import Cell, Column, Table
from publishing.draft import Draft
from publishing.layout.cells import table_of, text_columns

KINDS = {"deal": "Deals", "bid": "Bids", "offer": "Offers", "view": "Views", "spread": "Spreads"}


def evidence(layout: EvidenceTable, draft: Draft) -> Iterator[Table]:
    found = _markets(layout, draft)
    counted = {code: _counted(markets) for code, markets in found.items()}
    used = {row.kind for rows in counted.values() for _, row in rows}
    kinds = [kind for kind in KINDS if kind in used | {"deal", "bid", "offer"}]
    columns = [
        *text_columns(""),
        *map(Column, ("Days", *(KINDS[kind] for kind in kinds), "Floating", "Left out")),
    ]
    rows = (_summary(markets, counted[code], kinds) for code, markets in found.items())
    note = "A floating price is made outright at its basis' value at the close."
    yield table_of(layout, columns, rows, note=note, empty="No market was assessed.")
    steps = (
        [Cell(market.series.label), Cell(day_name(market.date)), Cell(text)]
        for rows in counted.values()
        for market, row in rows
        if (text := _normalisation(market, row))
    )
    yield table_of(
        replace(layout, title="Normalisations", note=""),
        text_columns("Market", "Date", "What was done"),
        steps,
        empty="No price was converted or adjusted.",
    )


def _markets(layout: EvidenceTable, draft: Draft) -> dict[str, list[Market]]:
    """Each series' markets since the previous issue, oldest first."""
    previous = draft.previous_date or issue_before(draft.catalogue, draft.report, draft.date)
    published = Assessment.objects.filter(series__in=layout.series, published=True)
    earlier = published.filter(date__range=(previous + timedelta(1), draft.date - timedelta(1)))
    wanted = list(earlier.order_by("date").values_list("series", "date"))
    days = {on: Day(on, draft.day.now) for on in {on for _, on in wanted}}
    markets = [*(days[on].market(code) for code, on in wanted), *draft.markets]
    found = {code: [each for each in markets if each.code == code] for code in layout.series}
    return {code: each for code, each in found.items() if each}


def _counted(markets: Sequence[Market]) -> list[tuple[Market, Row]]:
    """A row that counted on several days is taken once."""
    rows = ((each, row) for each in markets for row in each.inputs.rows if row.id in each.counted)
    return list({row.id: (market, row) for market, row in rows}.values())


def _summary(
    markets: Sequence[Market], counted: list[tuple[Market, Row]], kinds: list[str]
) -> list[Cell]:
    by_kind: Counter[str] = Counter(row.kind for _, row in counted)
    seen = {row.id for market in markets for row in market.inputs.rows}
    counts = (
        len(markets),
        *(by_kind[kind] for kind in kinds),
        sum(bool(row.basis) for _, row in counted),
        len(seen) - len(counted),
    )
    return [Cell(markets[0].series.label), *(Cell(str(n), "" if n else "quiet") for n in counts)]


def _normalisation(market: Market, row: Row) -> str:
    steps = normalisations(row, market.inputs.rules)
    return f"One {row.kind} was {', and '.join(steps)}." if steps else ""
