"""One voyage, as the `freight` command and the calculator page cost it."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from difflib import get_close_matches

import msgspec

from catalogue.book import Catalogue
from common.refusals import Refusal
from methodology.freight import Vessel, Voyage, Way, pair, sail
from methodology.numbers import precisely, round_price, trim
from methodology.units import places

# The figures of a profile that can be overridden, with their units.
PARAMETERS = {
    "size": "m³",
    "speed": "knots",
    "fill": "%",
    "boil_off": "% a day",
    "heel": "m³",
    "fuel": "t a day",
    "port_days": "round trip",
    "spare_days": "round trip",
    "port_charges": "$",
    "bunker_share": "0 to 1",
    "gas_share": "0 to 1",
}
LARGEST = Decimal(10) ** 12


@dataclass(frozen=True, kw_only=True)
class Enquiry:
    vessel: str | None = None  # the catalogue's first, unless given
    distance: Decimal | None = None
    origin: str | None = None
    destination: str | None = None
    hire: Decimal
    lng_price: Decimal
    bunker_price: Decimal | None = None  # without one, no bunkers are counted
    des_price: Decimal | None = None


def cost_voyages(
    catalogue: Catalogue, on: date, enquiry: Enquiry, overrides: Mapping[str, object]
) -> list[dict[str, object]]:
    """The rounded figures of each open way, the cheapest first."""
    for name, figure in (vars(enquiry) | dict(overrides)).items():
        if isinstance(figure, Decimal) and abs(figure) >= LARGEST:
            raise Refusal(f"The {name.replace('_', ' ')} is too large. Check it.", field=name)
    vessel = _vessel(catalogue, enquiry.vessel, overrides)
    bunker_price = enquiry.bunker_price or Decimal(0)
    voyages = [
        sail(vessel, way, hire=enquiry.hire, bunker_price=bunker_price)
        for way in _ways(catalogue, on, enquiry)
    ]
    voyages.sort(key=lambda voyage: voyage.freight(enquiry.lng_price))
    return [_figures(voyage, enquiry) for voyage in voyages]


def _vessel(catalogue: Catalogue, code: str | None, overrides: Mapping[str, object]) -> Vessel:
    vessel = catalogue.vessels.get((code or next(iter(catalogue.vessels), "")).strip().lower())
    if vessel is None:
        known = ", ".join(catalogue.vessels)
        raise Refusal(f"There is no vessel “{code}”. Name one of: {known}.", field="vessel")
    given = {name: value for name, value in overrides.items() if value is not None}
    return Vessel(**msgspec.structs.asdict(vessel) | given)


def _ways(catalogue: Catalogue, on: date, enquiry: Enquiry) -> list[Way]:
    ports = enquiry.origin, enquiry.destination
    if enquiry.distance is not None and not any(ports):
        return [Way(enquiry.distance)]
    if enquiry.distance is not None or not (enquiry.origin and enquiry.destination):
        raise Refusal("Give either a distance, or the ports at both ends.", field="distance")
    one = find_port(catalogue, enquiry.origin, field="origin")
    other = find_port(catalogue, enquiry.destination, field="destination")
    if pair(one, other) not in catalogue.distances:
        cure = "Give the distance instead, or ask an editor to add it."
        raise Refusal(f"No distance is listed between {one} and {other}. {cure}")
    if ways := catalogue.freight.open_ways(one, other, on):
        return ways
    raise Refusal(f"Every listed way between {one} and {other} is closed on {on}.")


def find_port(catalogue: Catalogue, text: str, *, field: str) -> str:
    name = catalogue.port_named(text)
    if name in catalogue.ports:
        return name
    close = get_close_matches(text.title(), catalogue.ports, n=3)
    cure = f"Did you mean {' or '.join(close)}?" if close else "Check its name."
    raise Refusal(f"There is no port “{text}”. {cure}", field=field)


def _figures(voyage: Voyage, enquiry: Enquiry) -> dict[str, object]:
    digits = places("$/MMBtu")
    with precisely():
        gas_cost = voyage.gas_used * enquiry.lng_price
    des_price = enquiry.des_price
    return {
        "way": voyage.way.name,
        "distance": voyage.way.distance,
        "sea_days": trim(voyage.sea_days, 4),
        "days": trim(voyage.days, 4),
        "loaded": _whole(voyage.loaded),
        "gas_used": _whole(voyage.gas_used),
        "delivered": _whole(voyage.delivered),
        "hire": _dollars(voyage.hire),
        "port_charges": _dollars(voyage.port_charges),
        "canal_charges": _dollars(voyage.canal_charges),
        "bunkers": None if enquiry.bunker_price is None else _dollars(voyage.bunkers),
        "cash": _dollars(voyage.cash),
        "gas_cost": _dollars(gas_cost),
        "freight": round_price(voyage.freight(enquiry.lng_price), digits),
        "netback": None if des_price is None else round_price(voyage.netback(des_price), digits),
    }


def _whole(amount: Decimal) -> Decimal:
    return round_price(trim(amount), 0)


def _dollars(amount: Decimal) -> Decimal:
    return round_price(trim(amount), 2)


LABELS = {
    "distance": "Distance one way, nautical miles",
    "sea_days": "Days at sea, one way",
    "days": "Days of the round trip",
    "loaded": "Loaded, MMBtu",
    "gas_used": "Gas used, MMBtu",
    "delivered": "Delivered, MMBtu",
    "hire": "Hire, $",
    "port_charges": "Port charges, $",
    "canal_charges": "Canal charges, $",
    "bunkers": "Bunkers, $",
    "cash": "Cash costs in all, $",
    "gas_cost": "Value of the gas used, $",
    "freight": "Freight, $/MMBtu",
    "netback": "Netback, $/MMBtu",
}
NO_BUNKERS = "No bunker price was given, so no bunkers are counted."
