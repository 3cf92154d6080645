"""The survey method: half opinion, half trade."""

from collections import Counter
from decimal import Decimal

from methodology.methods.draft import Draft
from methodology.numbers import mean, percent_of, trim, weighted_mean
from methodology.outcome import Step
from methodology.rules import Rules
from methodology.screening import sizes
from methodology.screening.book import Book
from methodology.screening.entries import Entry, ids, prices
from methodology.screening.quotes import SIDES, rows_of
from methodology.units import convert_volume, volume_convertible
from methodology.workings import counted, shown, step


def from_market(book: Book, rules: Rules) -> Draft | None:
    """None where there are no votes and no deals, and the fallbacks are needed."""
    steps: list[Step] = []
    results = [_survey_result(book, rules, steps), _trade_value(book.deals, rules, steps)]
    present = [result for result in results if result is not None]
    if not present:
        return None
    value = mean(present)
    if len(present) == 2:
        steps.append(step("Half the survey result and half the trade value", value))
    return Draft(value, "T" if book.deals else "B", steps, _doubts(book, value, rules))


def _survey_result(book: Book, rules: Rules, steps: list[Step]) -> Decimal | None:
    means = []
    for side in SIDES:
        if votes := [quote.entry for quote in book.standing if quote.side == side]:
            means.append(weighted_mean((vote.price, _weight(vote, rules)) for vote in votes))
            text = f"The mean of {counted(len(votes), f'{side} vote')}{_weighting(votes, rules)}"
            steps.append(step(text, means[-1], ids(votes)))
    if not means:
        return None
    types = Counter(quote.entry.row.source_type or "unknown" for quote in book.standing)
    division = ", ".join(f"{name} {number}" for name, number in sorted(types.items()))
    result = mean(means)
    steps += [step(f"Votes by type of source: {division}"), step("The survey result", result)]
    return result


def _trade_value(deals: list[Entry], rules: Rules, steps: list[Step]) -> Decimal | None:
    if not deals:
        return None
    volumes = volumes_of(deals, rules) if rules.volume_weighted else [Decimal(1)] * len(deals)
    value = weighted_mean(
        (deal.price, _weight(deal, rules) * volume)
        for deal, volume in zip(deals, volumes, strict=True)
    )
    kind = "volume-weighted mean" if rules.volume_weighted else "mean"
    text = f"The trade value: the {kind} of {counted(len(deals), 'deal')}{_weighting(deals, rules)}"
    steps.append(step(text, value, ids(deals)))
    return value


def _weight(entry: Entry, rules: Rules) -> Decimal:
    return Decimal(1) if entry.row.adjustment is None else rules.thresholds.normalised_weight


def _weighting(entries: list[Entry], rules: Rules) -> str:
    number = sum(entry.row.adjustment is not None for entry in entries)
    weight = shown(rules.thresholds.normalised_weight)
    return f", with {number} normalised at a weight of {weight}" if number else ""


def volumes_of(deals: list[Entry], rules: Rules) -> list[Decimal]:
    """Volumes in one unit. A deal without one is of the typical size."""
    units = [size.unit for size in rules.sizes] + [deal.row.volume_unit for deal in deals]
    unit = next(filter(None, units), "")
    stated = [_volume(deal, unit, rules) for deal in deals]
    known = [volume for volume in stated if volume]
    usual = sizes.typical(rules, unit) or (mean(known) if known else Decimal(1))
    return [volume or usual for volume in stated]


def _volume(deal: Entry, unit: str, rules: Rules) -> Decimal | None:
    volume, stated_in = deal.row.volume, deal.row.volume_unit or unit
    if volume is None or stated_in == unit:
        return volume
    if not volume_convertible(stated_in, unit, rules.fuel):
        return None
    return convert_volume(volume, stated_in, unit, fuel=rules.fuel)


def _doubts(book: Book, value: Decimal, rules: Rules) -> list[str]:
    doubts = []
    sides = {quote.side for quote in book.standing}
    if len(sides) == 1 and not book.deals:
        doubts.append(f"With no deals and only {sides.pop()}s in the survey, their mean is taken.")
    evidence = prices(book.deals + rows_of(book.standing))
    low, high, percent = min(evidence), max(evidence), rules.thresholds.survey_spread_percent
    if high - low > trim(percent_of(value, percent)):
        doubts.append(
            f"Votes and deals run from {shown(low)} to {shown(high)}, which is more than "
            f"{shown(percent)}% of the value."
        )
    return doubts
