"""The reference prices that the reports which are on read, and where a desk gets each."""

from dataclasses import replace
from datetime import date
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from assessments.contracts.selectors import contracts_in
from catalogue.book import Catalogue
from catalogue.changing.footprint import Entry, footprint
from catalogue.definitions import Reference
from catalogue.reports import Report
from market_data.references import Latest, latest_references
from methodology.units import currencies_between

EIA = "The US Energy Information Administration: import its download as it is"
JAPAN = "Japan's monthly trade statistics"
PUBLIC = {
    "brent-dated": EIA,
    "wti-spot": EIA,
    "henry-hub-spot": EIA,
    "us-lng-import": EIA,
    "jcc": JAPAN,
    "japan-lng-import": JAPAN,
}


class Need(NamedTuple):
    latest: Latest
    reports: list[Report]
    origin: str

    @property
    def is_met(self) -> bool:
        return bool(self.latest.prices) and not self.latest.stale


def needs(catalogue: Catalogue, on: date) -> list[Need]:
    read = [(report, read_by(catalogue, report)) for report in catalogue.enabled_reports]
    return [
        Need(latest, reports, origin_of(latest.series))
        for code, latest in latest_references(catalogue, on).items()
        if (reports := [report for report, codes in read if code in codes])
    ]


def read_by(catalogue: Catalogue, report: Report) -> set[str]:
    """Every series that it rests on or prints, and the exchange rates between their units."""
    codes = {code for kind, code in rests_on(catalogue, report) if kind == "series"}
    for table in report.tables:
        codes.update(table.codes() if hasattr(table, "codes") else ())  # a grid spells none out
    series = [catalogue.series[code] for code in codes & catalogue.series.keys()]
    units = {each.unit for each in series if not (isinstance(each, Reference) and each.currency)}
    currencies = {name for pair in combinations(units, 2) for name in currencies_between(*pair)}
    return codes | {code for name, code in catalogue.exchange_rates.items() if name in currencies}


def rests_on(catalogue: Catalogue, report: Report) -> frozenset[Entry]:
    return footprint(_without_unissued(catalogue, report.code), report.code)


@lru_cache(maxsize=32)
def _without_unissued(catalogue: Catalogue, code: str) -> Catalogue:
    """A report prints nothing of another that is turned off, so it needs nothing for that."""
    report = catalogue.reports[code]
    read = set(catalogue.in_order(report.series))
    # A formula that it follows must still be fitted, to that series' history.
    read |= {formula.follows for each, formula in contracts_in(catalogue) if each.code in read}
    read.discard("")
    kept = catalogue.live_series | {each: catalogue.series[each] for each in read}
    return replace(catalogue, series=kept)


def origin_of(series: Reference) -> str:
    if series.provider or series.code in PUBLIC:
        return series.provider or PUBLIC[series.code]
    if series.currency:
        return "Spot: the European Central Bank's file, as it is. Forwards: a bank or data vendor"
    if series.futures:
        return "The exchange's settlement prices, under its licence"
    return "A broker, supplier or price service that licenses it to the desk"
