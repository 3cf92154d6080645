from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import date

from catalogue.book import Catalogue
from market_data.services.store import NewPrice
from publishing.document import Document


@dataclass(frozen=True)
class Contents:
    """All that a file is made from. The same contents always give the same bytes."""

    report: str
    date: date
    catalogue: Catalogue
    document: Document
    prices: Sequence[NewPrice]
    revision: int = 1
    corrected: Collection[NewPrice] = ()  # those of `prices` that have been corrected
    carried: Sequence[NewPrice] = ()  # corrections to other dates, since the last file
