"""Vessels open for charter."""

from collections.abc import Iterator

from catalogue.layouts import VesselList
from common.wording import day_name, days_name
from market_data.vessels import OpenVessel, open_vessels
from publishing.document import Cell, Column, Table
from publishing.draft import Draft
from publishing.layout.cells import table_of, text_columns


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
