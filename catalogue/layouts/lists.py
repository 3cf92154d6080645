"""Lists of quotes, deals, tenders and vessels."""

from typing import Literal

from catalogue.layouts.base import Count, Layout, Unpriced


class QuoteList(Layout, frozen=True, kw_only=True, tag="quotes"):
    """The firm, verified bids and offers that counted in these markets."""

    series: tuple[str, ...]


class DealList(Layout, frozen=True, kw_only=True, tag="deals"):
    """The verified deals that counted in these markets."""

    series: tuple[str, ...]
    latest: Count | None = None  # so many, of any date. Without it, all of this issue's


class TradeList(Unpriced, frozen=True, kw_only=True, tag="trades"):
    """Every verified deal in any report's markets, whether or not it fitted an assessment."""

    markets: tuple[str, ...]  # codes, in which * stands for anything
    months_after_delivery: Count
    file: Literal["", "trades"] = ""  # the edition has the list as a CSV file too


class TenderList(Unpriced, frozen=True, kw_only=True, tag="tenders"):
    days: Count | None = None  # the open ones, and those with news in so many days. Otherwise all
    history: bool = False
    file: Literal["", "tenders"] = ""  # the edition has every tender in a CSV file too


class VesselList(Unpriced, frozen=True, kw_only=True, tag="vessels"):
    pass
