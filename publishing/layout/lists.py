"""Tenders, and vessels open for charter."""

from collections.abc import Iterator

from msgspec.structs import replace

from catalogue.layouts import TenderList, VesselList
from common.wording import day_name, days_name
from market_data.tenders import ListedTender, listed_tenders
from market_data.vessels import OpenVessel, open_vessels
from publishing.document import Cell, Column, Table
from publishing.draft import Draft
from publishing.layout.cells import table_of, text_columns
from publishing.layout.listings import tenders_listing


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


def vessels(layout: VesselList, draft: Draft) -> Iterator[Table]:
    columns = [
        *text_columns("Vessel", "Controlled by", "Open", "For"),
        Column("Size, m³"),
        *text_columns("Location", "Tanks"),
    ]
    rows = map(_vessel, open_vessels(draft.date))
    yield table_of(layout, columns, rows, empty="No vessels are known to be open.")


def _vessel(vessel: OpenVessel) -> list[Cell]:
    start, end = vessel.start_date, vessel.end_date
    return [
        Cell(vessel.name),
        Cell(vessel.controller or "n/a"),
        Cell(days_name(start, end) if end else f"From {day_name(start)}"),
        Cell(vessel.duration or "n/a"),
        Cell(f"{vessel.capacity:,}" if vessel.capacity else "n/a"),
        Cell(vessel.location or "n/a"),
        Cell(vessel.tank_state.capitalize() or "n/a"),
    ]
