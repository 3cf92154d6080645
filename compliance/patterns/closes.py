from datetime import date, datetime

from assessments.models import EarlyClose
from assessments.windows import Windows
from catalogue.definitions import Assessed
from catalogue.selectors import Catalogues


class Closes(Windows):
    """Windows for many dates: early closes, which are rare, are read in one query."""

    def __init__(self) -> None:
        self.catalogues = Catalogues()
        super().__init__(self.catalogues)
        early = EarlyClose.objects.values_list("series", "date", "closed_at")
        self._early = {(series, on): closed_at for series, on, closed_at in early}

    def early_close(self, series: Assessed, on: date) -> datetime | None:
        return self._early.get((series.code, on))

    def series(self, code: str, on: date) -> Assessed:
        return self.catalogues.on(on).find_assessed(code)
