"""The catalogue's figures as sentences."""

import calendar
from collections.abc import Iterator

from catalogue.book import Catalogue
from common.templatetags.desk import place
from methodology.rules import Close, Limits, PeriodRule, Size
from methodology.schedules import Schedule

METHODS = {
    "value": "With deals, the value is their plain mean, kept between the best firm bid and the "
    "best firm offer at the close. With none, it is midway between that bid and offer.",
    "survey": "Each company has one vote a side. The votes' result is midway between the mean "
    "bid and the mean offer, and it is averaged with the mean of the deals. Where there are only "
    "votes or only deals, they decide alone.",
    "range": "With enough deals, the range runs from the lowest to the highest. With fewer, it "
    "also takes in the best firm bid and offer. With none, it lies between the best bid and offer.",
}

THRESHOLDS = {
    "quote_hours": "A bid or offer stands for less than {} hours.",
    "large_multiple": "A volume over {} times the typical size is held for an editor.",
    "lone_minimum_multiple": "Where only a minimum size is stated, {} times it is typical.",
    "jump_percent": "A price more than {}% from the last published value is held.",
    "outside_range_percent": "In a survey, a deal over {}% outside the standing quotes is held.",
    "outlier_percent": "A price more than {}% from the median of its kind is held.",
    "outlier_minimum": "Tests against other prices need at least {} of them.",
    "far_quote_percent": "A firm bid {}% above every deal, or offer that far below, is held.",
    "normalised_weight": "In a survey, an adjusted price has a weight of {}.",
    "survey_spread_percent": "A survey whose prices lie over {}% apart is marked a judgement.",
    "range_deals": "{} deals are enough to set a range by themselves.",
    "range_width_percent": "A range wider than {}% of its midpoint is marked a judgement.",
}

# By formula type: the family's name, and how it works.
FAMILIES = {
    "mean": ("Indices", "The plain mean of the components. If one is missing, so is the index."),
    "difference": ("Spreads", "One published price less another, for the same period."),
    "netback": (
        "Netbacks",
        "The delivered price, less the cost of a round trip by the cheapest open way: hire, "
        "fuel, boil-off, and port and canal charges.",
    ),
    "shipping": ("Shipping costs", "The delivered price less the netback."),
    "best-netback": ("Loading prices", "The highest netback from that origin."),
    "linear": ("Weighted sums", "Other prices, each times a stated weight, and a constant."),
    "converted": ("Conversions", "Another price, restated in this unit and currency."),
    "week-range": ("Weekly ranges", "From the week's lowest daily low to its highest daily high."),
    "freight": ("Freight rates", "The cost of a round trip, spread over the cargo delivered."),
    "after-freight": ("Derived prices", "Other markets' prices, with freight added or taken off."),
    "monthly-spread": ("Spreads to gas hubs", "A month's assessments less that month's hub price."),
    "day-before": ("Forward curves", "Prices as they stood on the working day before."),
    "front-difference": ("Front-month spreads", "One curve's nearest month less another's."),
    "futures-linked": (
        "Futures-linked prices",
        "A stated share of futures prices, plus a constant.",
    ),
    "contract": (
        "Contract prices",
        "A base plus weighted averages of fuel prices over earlier months. The weights are "
        "fitted to past prices, and signed by an editor.",
    ),
    "contract-conversion": ("Converted contract prices", "Restated along the currency curve."),
    "awaited": ("Awaiting a formula", "Published as n/a until the desk has one."),
}


def close_words(close: Close, catalogue: Catalogue) -> str:
    words = f"{close.time:%H:%M} {place(close.zone)} time"
    if close.day_before_in:
        words += f", on the working day before ({catalogue.calendars[close.day_before_in].name})"
    return words


def schedule_words(schedule: Schedule, catalogue: Catalogue) -> str:
    names = " and ".join(catalogue.calendars[code].name for code in schedule.calendars)
    if schedule.weekday:
        holiday = {
            "skip": "but not on a holiday",
            "before": "or the working day before a holiday",
            "stay": "even on a holiday",
        }[schedule.on_holiday]
        words = f"Every {schedule.weekday.capitalize()}, {holiday}"
    else:
        monthly = schedule.every == "month"
        words = "The first working day of each month" if monthly else "Every working day"
    return " ".join([f"{words} ({names}).", *_breaks(schedule)])


def _breaks(schedule: Schedule) -> Iterator[str]:
    for month, weeks in schedule.weeks_of_month.items():
        yield f"In {calendar.month_name[month]}, only weeks {' and '.join(map(str, weeks))}."
    for gap in schedule.gaps:
        ends = (
            f"{int(end[3:])} {calendar.month_name[int(end[:2])]}" for end in (gap.first, gap.last)
        )
        yield f"None from {' to '.join(ends)}."


def period_words(rule: PeriodRule) -> str:
    noun = "days" if rule.kind == "window" else rule.kind
    if rule.first == rule.last:
        one = noun.removesuffix("s")
        words = f"{one} {rule.first} ahead" if rule.first else f"the current {one}"
    else:
        words = f"{rule.first} to {rule.last} {noun} ahead"
    return f"{words}, rolling on day {rule.roll_day}" if rule.roll_day else words


def limit_words(limits: Size | Limits) -> str:
    unit = f" {limits.unit}".replace("m3", "m³") if isinstance(limits, Size) else ""
    low, high = limits.minimum, limits.maximum
    if low is not None and high is not None:
        return f"{low:,} to {high:,}{unit}"
    if low is None and high is None:
        return "any"
    return f"at least {low:,}{unit}" if high is None else f"at most {high:,}{unit}"
