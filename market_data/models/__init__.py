from market_data.models.clearances import Clearance, Side
from market_data.models.imports import ImportHabit, LongImport, Stage
from market_data.models.observations import Kind, Observation
from market_data.models.prices import Origin, Price
from market_data.models.tenders import Award, Tender, TenderSide, TenderStatus, Terms
from market_data.models.vessels import Opening, TankState, Vessel

__all__ = [
    "Award",
    "Clearance",
    "ImportHabit",
    "Kind",
    "LongImport",
    "Observation",
    "Opening",
    "Origin",
    "Price",
    "Side",
    "Stage",
    "TankState",
    "Tender",
    "TenderSide",
    "TenderStatus",
    "Terms",
    "Vessel",
]
