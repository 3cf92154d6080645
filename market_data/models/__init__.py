from market_data.models.clearances import Clearance, Side
from market_data.models.observations import Kind, Observation
from market_data.models.prices import Origin, Price
from market_data.models.tenders import Award, Tender, TenderSide, TenderStatus, Terms
from market_data.models.vessels import Opening, TankState, Vessel

__all__ = [
    "Award",
    "Clearance",
    "Kind",
    "Observation",
    "Opening",
    "Origin",
    "Price",
    "Side",
    "TankState",
    "Tender",
    "TenderSide",
    "TenderStatus",
    "Terms",
    "Vessel",
]
