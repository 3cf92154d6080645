from market_data.models.observations import Kind, Observation
from market_data.models.prices import Origin, Price

__all__ = ["Kind", "Observation", "Origin", "Price"]
