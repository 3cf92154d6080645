"""What the proposals would have been without some of the evidence."""

from collections.abc import Collection

from msgspec.structs import replace

from assessments.market import Market
from methodology.assess import assess
from methodology.outcome import Value


def proposals_without(market: Market, rows: Collection[int]) -> tuple[Value, ...]:
    kept = tuple(row for row in market.inputs.rows if row.id not in rows)
    return assess(replace(market.inputs, rows=kept, decisions={})).proposals
