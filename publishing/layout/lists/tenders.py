from collections.abc import Iterator

from msgspec.structs import replace

from catalogue.layouts import TenderList
from common.wording import day_name, days_name
from market_data.tenders import ListedTender, listed_tenders
from publishing.document import Cell, Column, Table
from publishing.draft import Draft
from publishing.layout.cells import table_of, text_columns
from publishing.layout.lists.files import tenders_listing


def tenders(layout: TenderList, draft: Draft) -> Iterator[Table]:
    columns = [
        *text_columns("Issuer", "Side", "Terms", "Port"),
        Column("Cargoes"),
        *text_columns("Delivery", "Closes", "Status", *["History"] * layout.history),
    ]
    listed = listed_tenders(draft.date, days=layout.days)
    rows = (_tender(each)[: len(columns)] for each in listed)
    table = table_of(layout, columns, rows, empty="No tenders are listed.")
    if layout.file:
        listing = tenders_listing(layout.file, listed_tenders(draft.date), draft)
        table = replace(table, listing=listing)
    yield table


def _tender(tender: ListedTender) -> list[Cell]:
    return [
        Cell(tender.issuer),
        Cell(tender.side.capitalize()),
        Cell(tender.terms),
        Cell(tender.port),
        Cell(str(tender.cargoes or "n/a")),
        Cell(days_name(tender.delivery_start, tender.delivery_end)),
        Cell(day_name(tender.closing_date) if tender.closing_date else "n/a"),
        Cell(tender.status.capitalize()),
        Cell(" ".join(f"{day_name(each.at.date())}: {each.text}." for each in tender.history)),
    ]
