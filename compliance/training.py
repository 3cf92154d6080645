"""Who may assess which markets, and until when."""

from collections.abc import Collection, Iterable
from datetime import date, timedelta

from accounts.models import Training
from catalogue.book import Catalogue


def trained_until(trainings: Iterable[Training], on: date) -> dict[str, date]:
    """The last day of unbroken training in each market that one person may assess that day."""
    until: dict[str, date] = {}
    for training in sorted(trainings, key=lambda each: each.start_date):
        for code in training.markets if training.end_date >= on else ():
            renews = code in until and training.start_date - until[code] <= timedelta(days=1)
            if training.start_date <= on or renews:
                until[code] = max(training.end_date, until.get(code, on))
    return until


def cover(trainings: Iterable[Training], on: date, catalogue: Catalogue) -> list[tuple[date, str]]:
    """One person's markets, grouped by their last day, the soonest first."""
    until = trained_until(trainings, on)
    return [
        (day, market_names([code for code in until if until[code] == day], catalogue))
        for day in sorted(set(until.values()))
    ]


def market_names(codes: Collection[str], catalogue: Catalogue) -> str:
    """A whole region goes by its own name. A market that has ended keeps its code."""
    names = []
    for code, region in catalogue.regions.items():
        markets = [each for each in catalogue.assessed.values() if each.region == code]
        chosen = [each.name for each in markets if each.code in codes]
        names += [f"All of {region.name}"] if 1 < len(chosen) == len(markets) else chosen
    return "; ".join([*names, *(code for code in codes if code not in catalogue.assessed)])
