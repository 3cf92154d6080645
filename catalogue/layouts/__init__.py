"""The tables and charts that a report can print.

Each has `series`: the report's own prices that it shows, which the report must publish.
"""

from catalogue.layouts.base import Heading, Layout
from catalogue.layouts.lists import DealList, QuoteList, TenderList, TradeList, VesselList
from catalogue.layouts.prices import (
    Beside,
    Conversions,
    CurveChart,
    EvidenceTable,
    HistoryChart,
    Matrix,
    PriceTable,
    Selection,
    WeekTable,
)
from catalogue.layouts.references import (
    Outlook,
    Quotations,
    Quoted,
    RateTable,
    ReferenceGrid,
    ReferenceTable,
)

Table = (
    PriceTable
    | CurveChart
    | HistoryChart
    | Matrix
    | WeekTable
    | Conversions
    | EvidenceTable
    | ReferenceGrid
    | ReferenceTable
    | Outlook
    | RateTable
    | QuoteList
    | DealList
    | TradeList
    | TenderList
    | VesselList
)

__all__ = [
    "Beside",
    "Conversions",
    "CurveChart",
    "DealList",
    "EvidenceTable",
    "Heading",
    "HistoryChart",
    "Layout",
    "Matrix",
    "Outlook",
    "PriceTable",
    "Quotations",
    "QuoteList",
    "Quoted",
    "RateTable",
    "ReferenceGrid",
    "ReferenceTable",
    "Selection",
    "Table",
    "TenderList",
    "TradeList",
    "VesselList",
    "WeekTable",
]
