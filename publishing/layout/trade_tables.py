"""Lists of quotes and deals. They are set from rows, which hold no company's name and no note."""

from collections.abc import Iterator
from datetime import date, datetime
from zoneinfo import ZoneInfo

from catalogue.layouts import DealList, QuoteList
from common.templatetags.desk import clock, place
from common.wording import day_name, days_name, period_name
from market_data.models import Kind
from market_data.naming import UNNAMED, Names, cleared_names
from market_data.tenders import UnpricedDeal
from methodology.inputs import Row
from methodology.numbers import plain
from publishing.document import Cell, Column, Table
from publishing.draft import Draft
from publishing.layout import trade
from publishing.layout.cells import BLANK, table_of, text_columns


def quotes(layout: QuoteList, draft: Draft) -> Iterator[Table]:
    found, zone = trade.firm_quotes(layout.series, draft), draft.report.due.zone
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
    found = trade.verified_deals(layout.series, draft, layout.latest)
    ids = [deal.row.id for deal in found]
    names, named_at = cleared_names(ids), trade.named_at(ids)
    rows = [
        (deal.row.time, _deal(deal, names[deal.row.id], named_at.get(deal.row.id), draft))
        for deal in found
    ]
    awards = trade.awards(layout.series, draft, earlier=bool(layout.latest))
    rows += [(award.time, _award(award, draft)) for award in awards]
    rows.sort(key=lambda row: row[0], reverse=True)
    columns = [*text_columns("Market", "Done"), *_TERMS]
    columns += text_columns("Buyer", "Seller", "Updated")
    yield table_of(
        layout,
        columns,
        (cells for _, cells in rows[: layout.latest]),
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
        return Cell(plain(row.price), "strong", unit)
    series = draft.catalogue.series.get(basis)
    name = f"{series.label if series else 'index'} {period_name(period)}".strip()
    if unit == "%":
        return Cell(f"{plain(row.price)}% of {name}", "strong")
    return Cell(f"{name} {row.price:+f}", "strong", unit)


def _deal(deal: trade.Deal, names: Names, named_at: datetime | None, draft: Draft) -> list[Cell]:
    received = _local(deal.row.received, draft)
    named_later = named_at and any(names) and _local(named_at, draft) > received
    updated = max(filter(None, (deal.updated_at, named_at if named_later else None)), default=None)
    return [
        Cell(draft.catalogue.series[deal.series].name),
        Cell(day_name(_local(deal.row.time, draft))),
        *_terms(deal.series, deal.row, draft),
        *map(_name, names),
        Cell(day_name(_local(updated, draft))) if updated else BLANK,
    ]


def _award(award: UnpricedDeal, draft: Draft) -> list[Cell]:
    done, changed = _local(award.time, draft), _local(award.changed_at, draft)
    return [
        Cell(draft.catalogue.series[award.series].name),
        Cell(day_name(done)),
        Cell(days_name(award.delivery_start, award.delivery_end)),
        _port(award.port, draft),
        BLANK,
        Cell("n/a", "quiet", "tender award"),
        *map(_name, Names()),
        Cell(day_name(changed)) if changed > done else BLANK,
    ]


def _port(port: str | None, draft: Draft) -> Cell:
    """A port that the catalogue does not know is free text, which could name anybody."""
    return Cell(port) if port and port in draft.catalogue.ports else BLANK


def _name(company: str | None) -> Cell:
    return Cell(company) if company else Cell(UNNAMED, "quiet")


def _local(at: datetime, draft: Draft) -> date:
    return at.astimezone(ZoneInfo(draft.report.due.zone)).date()
