"""Reads a list of vessels from a file."""

from common.refusals import Refusal
from market_data.services.vessels import VesselDetails, cleaned
from methodology.units import volume_unit
from tabular.errors import Problems
from tabular.records import Column, Record

COLUMNS = (
    Column("name", "text", aliases=("vessel", "vessel name", "ship", "ship name"), required=True),
    Column("imo", "text", aliases=("imo number", "imo no")),
    Column("owner", "text", aliases=("shipowner",)),
    Column("builder", "text", aliases=("shipbuilder", "yard")),
    Column("capacity", "integer", aliases=("size", "capacity m3", "capacity cbm", "capacity cm")),
    Column("capacity_unit", "text"),
    Column("containment", "text", aliases=("cargo type",)),
    Column("type", "text", aliases=("vessel type",)),
    Column("propulsion", "text", aliases=("propulsion type",)),
    Column("built", "integer", aliases=("delivered", "delivery year", "year built", "year")),
)


def from_records(records: list[Record]) -> dict[str, VesselDetails]:
    """Each row, tidied, under the words that say where it is."""
    rows, problems = {}, Problems()
    for record in records:
        place = f"Row {record.line}" + (f" of sheet “{record.sheet}”" if record.sheet else "")
        try:
            rows[place] = _details(record)
        except Refusal as error:
            problems.add(record.number, f"{place}, column {error.field}", str(error))
    problems.refuse_if_any()
    return rows


def _details(record: Record) -> VesselDetails:
    values = dict(record.values)
    unit = values.pop("capacity_unit", "m3")
    if "capacity" in record.currencies or volume_unit(unit) != "m3":
        raise Refusal("Give the capacity in cubic metres.", field="capacity")
    return cleaned(VesselDetails(**values))
