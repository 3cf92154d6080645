"""Tenders, awards and vessels made through the real services, on the `desk` fixture."""

from dataclasses import replace
from datetime import date, datetime
from decimal import Decimal

from market_data.services import awards, clearances, openings, tenders, vessels

TENDER = tenders.TenderDetails(
    issuer="Alpha",
    side="buy",
    terms="DES",
    cargoes=2,
    port="Tokyo",
    delivery_start=date(2017, 2, 16),
    delivery_end=date(2017, 3, 31),
    closing_date=date(2017, 1, 18),
)
AWARD = awards.AwardDetails(
    series="lng-des-japan",
    source="Charlie",
    time=datetime(2017, 1, 16, 12),
    delivery_start=date(2017, 2, 20),
    delivery_end=date(2017, 2, 22),
    winner="Bravo",
    winner_confirmed=True,
    price=Decimal("9.55"),
    price_confirmed=True,
)
OPENING = openings.OpeningDetails(
    controller="Skua", start_date=date(2017, 1, 20), end_date=date(2017, 2, 18), tank_state="cold"
)


def by(desk):
    return {"actor": desk.reporter, "now": desk.now}


def seen(record):
    record.refresh_from_db()
    return record.version


def add_tender(desk, **changes):
    return tenders.add_tender(**by(desk), details=replace(TENDER, **changes))


def amend_tender(desk, tender, **changes):
    version = seen(tender)
    stated = {name: getattr(tender, name) for name in vars(TENDER)} | changes
    details = tenders.TenderDetails(**stated)
    return tenders.amend_tender(
        **by(desk), tender=tender, version=version, details=details, reason="Told by Charlie"
    )


def add_award(desk, tender, **changes):
    details = replace(AWARD, **changes)
    return awards.record_award(**by(desk), tender=tender, version=seen(tender), details=details)


def amend_award(desk, award, **changes):
    version = seen(award)
    details = replace(awards.award_details(award), **changes)
    return awards.amend_award(
        **by(desk), award=award, version=version, details=details, reason="Heard more"
    )


def cancel_award(desk, award):
    return awards.cancel_award(**by(desk), award=award, version=seen(award), reason="Fell through")


def add_vessel(desk, name="Petrel", **details):
    return vessels.add_vessel(**by(desk), details=vessels.VesselDetails(name=name, **details))


def add_opening(desk, vessel, **changes):
    return openings.add_opening(**by(desk), vessel=vessel, details=replace(OPENING, **changes))


def clear(desk, observation, side):
    version = seen(observation)
    return clearances.clear(
        **by(desk), observation=observation, version=version, side=side, grounds="Press release"
    )
