"""Invented tenders, vessels and clearances for naming."""

from datetime import date, datetime, timedelta

from catalogue.selectors import catalogue_on
from closemark.demo.cast import BROKERS, BUYERS, SELLERS, SHIPOWNERS, TRADERS, Cast
from market_data.models import Kind, Observation, Opening, Tender, TenderStatus, Vessel
from market_data.naming import SIDES, cleared_names, party
from market_data.report_tables import quoted_markets
from market_data.services import awards, clearances, openings, tenders, vessels

DAY = timedelta(days=1)
# Name, size, propulsion, where it lies, and its tanks.
FLEET = (
    ("Invented Albatross", 174_000, "TFDE", "Singapore", "cold"),
    ("Invented Petrel", 160_000, "TFDE", "Gibraltar", "warm"),
    ("Invented Shearwater", 138_000, "Steam", "Fujairah", "inert"),
    ("Invented Prion", 145_000, "Steam", "US Gulf", "cold"),
)
# Issuer, side, terms, cargoes and port.
TENDERS = (
    (BUYERS[0], "buy", "DES", 2, "Tokyo Bay"),
    (SELLERS[1], "sell", "FOB", 1, "Bonny Island"),
    (SELLERS[2], "sell", "FOB", 3, "North West Shelf"),
    (BUYERS[2], "buy", "DES", 4, "Dahej"),
)


def keep_lists(cast: Cast, on: date, now: datetime) -> None:
    """One day's upkeep, after its quotes are in."""
    _list_vessels(cast, on, now)
    _follow_tenders(cast, on, now)
    _clear_names(cast, on, now)


def _list_vessels(cast: Cast, on: date, now: datetime) -> None:
    if Opening.objects.filter(end_date__gte=on).exists():
        return
    actor = cast["reporter"]
    for index, (name, size, propulsion, location, tanks) in enumerate(FLEET):
        owner = SHIPOWNERS[index % len(SHIPOWNERS)]
        ship = vessels.VesselDetails(name=name, owner=owner, capacity=size, propulsion=propulsion)
        vessel = Vessel.objects.filter(name=name).first()
        vessel = vessel or vessels.add_vessel(actor=actor, now=now, details=ship)
        spell = openings.OpeningDetails(
            controller=owner,
            start_date=on + 4 * index * DAY,
            end_date=on + (40 + 7 * index) * DAY,
            location=location,
            tank_state=tanks,
        )
        openings.add_opening(actor=actor, now=now, vessel=vessel, details=spell)


def _follow_tenders(cast: Cast, on: date, now: datetime) -> None:
    if Tender.objects.filter(status=TenderStatus.OPEN, closing_date__gte=on).exists():
        return
    added, calendar = [], catalogue_on(on).calendars["england"]
    for index, (issuer, side, terms, cargoes, port) in enumerate(TENDERS):
        details = tenders.TenderDetails(
            issuer=issuer,
            side=side,
            terms=terms,
            cargoes=cargoes,
            port=port,
            delivery_start=on + (28 + 4 * index) * DAY,
            delivery_end=on + (34 + 12 * index) * DAY,
            closing_date=calendar.working_day_before(on + 7 * index * DAY),
        )
        added.append(tenders.add_tender(actor=cast["reporter"], now=now, details=details))
    _award(cast, added[0], now)


def _award(cast: Cast, tender: Tender, now: datetime) -> None:
    """Its winner is known but not its price, so it moves no assessment."""
    details = awards.AwardDetails(
        series="lng-des-japan",
        source=BROKERS[0],
        time=now,
        delivery_start=tender.delivery_start,
        delivery_end=tender.delivery_start + 2 * DAY,
        winner=TRADERS[0],
        winner_confirmed=True,
    )
    actor = cast["reporter"]
    awards.record_award(
        actor=actor, now=now, tender=tender, version=tender.version, details=details
    )


def _clear_names(cast: Cast, on: date, now: datetime) -> None:
    """Some of the latest deals and quotes get a name, and most do not."""
    heard = Observation.objects.filter(voided_at=None).order_by("-time", "-pk")
    quotes = heard.filter(kind__in=[Kind.BID, Kind.OFFER], firm=True)
    chosen = [
        *list(heard.filter(kind=Kind.DEAL)[:7])[::3],
        *list(quotes.filter(series__in=quoted_markets(catalogue_on(on)))[:6])[::2],
    ]
    names = cleared_names(each.pk for each in chosen)
    for observation in chosen:
        side = SIDES[observation.kind][0]
        if party(observation, side) and not any(names[observation.pk]):
            clearances.clear(
                actor=cast["reporter"],
                now=now,
                observation=observation,
                version=observation.version,
                side=side,
                grounds="Its front desk agreed by phone (invented).",
            )
