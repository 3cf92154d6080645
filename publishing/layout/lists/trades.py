"""Lists of quotes and deals. They are set from rows, which hold no company's name and no note."""

from collections.abc import Iterator

from msgspec.structs import replace

from catalogue.layouts import DealList, Layout, QuoteList, TradeList
from common.templatetags.desk import clock, place
from common.wording import amount, day_name, days_name, period_name
from market_data.models import Kind
from market_data.naming import UNNAMED, cleared_names
from market_data.tenders import UnpricedDeal
from methodology.inputs import Row
from publishing.document import Cell, Column, Table
from publishing.draft import Draft
from publishing.layout.cells import BLANK, table_of, text_columns
from publishing.layout.lists import choosing
from publishing.layout.lists.files import trades_listing
from publishing.layout.lists.full_list import listed_trades
from publishing.layout.lists.public_deals import PublicDeal, known_port, public_deals


def quotes(layout: QuoteList, draft: Draft) -> Iterator[Table]:
    found, zone = choosing.firm_quotes(layout.series, draft), draft.report.due.zone
    names = cleared_names(row.id for _, row in found)
    rows = []
    for market, row in found:
        stands = any(each.standing for each in market.outcome.rows if each.row == row.id)
        company = names[row.id].buyer if row.kind == Kind.BID else names[row.id].seller
        rows.append(
            [
                Cell(market.series.label),
                Cell(clock(row.time, zone)),
                Cell(row.kind.capitalize()),
                *_terms(market.code, row, draft),
                _name(company),
                Cell("Standing") if stands else Cell("Ended", "quiet"),
            ]
        )
    columns = [
        *text_columns("Market", "Time", "Side"),
        *_TERMS,
        *text_columns("Company", "At the close"),
    ]
    empty = "No firm bid or offer was verified."
    yield table_of(layout, columns, rows, unit=f"{place(zone)} time", empty=empty)


def deals(layout: DealList, draft: Draft) -> Iterator[Table]:
    found = choosing.verified_deals(layout.series, draft, layout.latest)
    awards = choosing.awards(layout.series, draft, earlier=bool(layout.latest))
    yield _deals_table(layout, public_deals(found, awards, draft)[: layout.latest], draft)


def trades(layout: TradeList, draft: Draft) -> Iterator[Table]:
    found = public_deals(*listed_trades(layout, draft), draft)
    table = _deals_table(layout, found, draft)
    yield (
        replace(table, listing=trades_listing(layout.file, found, draft)) if layout.file else table
    )


def _deals_table(layout: Layout, found: list[PublicDeal], draft: Draft) -> Table:
    columns = [*text_columns("Market", "Done"), *_TERMS]
    columns += text_columns("Buyer", "Seller", "Updated")
    return table_of(
        layout,
        columns,
        (_deal(each, draft) for each in found),
        unit=f"{place(draft.report.due.zone)} dates",
        empty="No deal has been verified.",
    )


_TERMS = (*text_columns("Delivery", "Port"), Column("Size"), Column("Price"))


def _terms(code: str, row: Row, draft: Draft) -> list[Cell]:
    start, end = row.delivery_start, row.delivery_end
    size = f"{row.volume:,f} {row.volume_unit or ''}" if row.volume is not None else ""
    return [
        Cell(days_name(start, end) if start and end else period_name(row.period or "")),
        _port(row.port, draft),
        Cell(size.replace("m3", "m³").strip()),
        _price(code, row, draft),
    ]


def _price(code: str, row: Row, draft: Draft) -> Cell:
    """As it was reported: outright, a premium to a basis, or a slope."""
    unit = row.unit or draft.catalogue.series[code].unit
    basis, _, period = (row.basis or "").partition(":")
    if not basis:
        return Cell(amount(row.price), "strong", unit)
    series = draft.catalogue.series.get(basis)
    name = f"{series.label if series else 'index'} {period_name(period)}".strip()
    if unit == "%":
        return Cell(f"{amount(row.price)}% of {name}", "strong")
    return Cell(f"{name} {row.price:+,f}", "strong", unit)


def _deal(deal: PublicDeal, draft: Draft) -> list[Cell]:
    terms = deal.terms
    return [
        Cell(draft.catalogue.series[deal.series].name),
        Cell(day_name(deal.done)),
        *(_terms(deal.series, terms, draft) if isinstance(terms, Row) else _award(terms, draft)),
        *map(_name, deal.names),
        Cell(day_name(deal.updated)) if deal.updated else BLANK,
    ]


def _award(award: UnpricedDeal, draft: Draft) -> list[Cell]:
    delivery = Cell(days_name(award.delivery_start, award.delivery_end))
    return [delivery, _port(award.port, draft), BLANK, Cell("n/a", "quiet", "tender award")]


def _port(port: str | None, draft: Draft) -> Cell:
    return Cell(known_port(port, draft))


def _name(company: str | None) -> Cell:
    return Cell(company) if company else Cell(UNNAMED, "quiet")
