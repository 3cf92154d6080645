"""Two reports of one deal, detail by detail. What only one of them states is no difference."""

from dataclasses import dataclass

from catalogue.selectors import catalogue_on
from common.wording import amount, period_name
from market_data.models import Observation
from market_data.periods import delivery_period
from methodology.periods import window

SPECIFICATION = {"charter_days": "Charter days", "built": "Year built", "wobbe": "Wobbe index"}


@dataclass(frozen=True)
class Detail:
    name: str
    first: str
    second: str
    agree: bool

    @property
    def shared(self) -> bool:
        return bool(self.first and self.second) and self.agree


def compare(deal: Observation, report: Observation) -> list[Detail]:
    one, other = _stated(deal), _stated(report)
    agree = {name: not (one[name] and other[name]) or one[name] == other[name] for name in one}
    agree["Price"] = _same_price(deal, report)
    agree["Delivery"] = _same_delivery(deal, report)
    agree["Volume"] = agree["Volume"] or _size(deal) == _size(report)
    agree["Wobbe index"] = agree["Wobbe index"] or deal.wobbe == report.wobbe
    agree["Port"] = agree["Port"] or deal.port.casefold() == report.port.casefold()
    # Attaching a report must not hide that it calls the deal a sleeve, say.
    agree["Flags"] = set(report.flags) <= {*deal.flags, "rumour"}
    return [Detail(name, one[name], other[name], agree[name]) for name in one]


def _stated(row: Observation) -> dict[str, str]:
    basis = f" on {row.basis}" if row.basis else ""
    dates = f"{row.delivery_start} to {row.delivery_end}" if row.delivery_start else ""
    return {
        "Market": f"{row.series} {row.kind}",
        "Price": f"{amount(row.price)} {row.unit}{basis}",
        "Delivery": dates or period_name(row.period),
        "Buyer": row.buyer.current.name if row.buyer else "",
        "Seller": row.seller.current.name if row.seller else "",
        "Volume": f"{amount(row.volume)} {row.volume_unit}" if row.volume else "",
        "Port": row.port,
        **{label: str(getattr(row, name) or "") for name, label in SPECIFICATION.items()},
        "Flags": ", ".join(row.flags),
    }


def _size(row: Observation) -> tuple[object, str]:
    return row.volume, row.volume_unit


def _same_price(one: Observation, other: Observation) -> bool:
    """Before any adjustment, and with no conversion that the sides did not make themselves."""
    if one.basis != other.basis:
        return False
    dollars = [_dollars(one), _dollars(other)]
    if one.unit == other.unit:
        return one.price == other.price and (None in dollars or dollars[0] == dollars[1])
    return None not in dollars and dollars[0] == dollars[1]


def _dollars(row: Observation) -> object:
    if row.dollar_price is None and row.unit.startswith("$"):
        return row.price
    return row.dollar_price


def _same_delivery(one: Observation, other: Observation) -> bool:
    """Dates agree with a period that holds their middle day."""
    for dated, labelled in ((one, other), (other, one)):
        if dated.delivery_start and dated.delivery_end and not labelled.delivery_start:
            middle = window(dated.delivery_start, dated.delivery_end).middle
            catalogue = catalogue_on(labelled.time.date())
            return delivery_period(catalogue, labelled.series, labelled.period).holds(middle)
    if one.delivery_start:
        return (one.delivery_start, one.delivery_end) == (other.delivery_start, other.delivery_end)
    return one.period == other.period
