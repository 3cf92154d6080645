"""The usual spellings of delivery periods and curve points, turned into their labels."""

import re
from datetime import date

from tabular.dates import LONGEST, looks_like_date, parse_date
from tabular.errors import TableError, quote
from tabular.months import FIRST_YEAR, LAST_YEAR, NAME, YEAR, full_year, read_month, tidy

_POINTS = {
    "spot": "spot",
    "close": "close",
    "dayahead": "day-ahead",
    "da": "day-ahead",
    "0100z": "0100Z",
    "1600z": "1600Z",
    "1y": "12M",
    "2y": "24M",
    "1w": "1W",
    **{f"{months}m": f"{months}M" for months in range(1, 25)},
    **{f"{years}y": f"{years}Y" for years in range(3, 6)},
}
_TENOR_WORD = re.compile(r"(?<=[0-9])(?:(w)eek|(m)onth|(y)ear)s?$")

_GAP = "[-/ ]?"
_HALF = r"(?P<part>h[12]|[12]h|[fs]h|(?:first|1st|second|2nd)[- ]half(?: of)?)"
_HALVES = [
    re.compile(form)
    for form in (
        rf"{_HALF}{_GAP}(?P<month>.+)",
        rf"(?P<month>.+?){_GAP}{_HALF}",
        rf"(?P<month>{NAME}){_GAP}{_HALF}(?P<year>[-/ ]'?[0-9]+)",
    )
]
_PART = r"(?P<part>q[1-4]|[1-4]q|sum(?:mer)?|win(?:ter)?)"
_PARTS_OF_YEARS = [
    re.compile(form)
    for form in (
        rf"{_PART}{_GAP}{YEAR}",
        rf"(?P<year>[0-9]{{4}}){_GAP}{_PART}",
        rf"(?P<part>cal|cy|year){_GAP}{YEAR}",
        r"(?P<part>)(?P<year>[0-9]{4})",
    )
]
_WINTER = re.compile(rf"win(?:ter)?{_GAP}{YEAR}[-/](?P<next>[0-9]{{4}}|[0-9]{{2}})")
_WINDOW = re.compile(r"(.{8,}?)(?: ?/ ?| to | - |\.\.)(.{8,})")


def parse_period(text: str, *, order: str | None = None) -> str:
    """A label such as 2017-03, 2017-03-H1, 2017-Q2, 2017-WIN, 2018, spot or 3M."""
    if len(text) <= LONGEST:
        plain = tidy(text)
        label = _point(plain) or _month(plain) or _half(plain) or _part_of_year(plain)
        if label := label or _by_dates(text, order):
            return label
    raise TableError(
        f"{quote(text)} is not a period. Write it as 2027-03, 2027-03-H1, 2027-Q2, 2027-SUM, "
        "2027 or 2027-01-30/2027-02-19."
    )


def _point(text: str) -> str | None:
    text = re.sub("[-_ ]", "", text)
    return _POINTS.get(_TENOR_WORD.sub(r"\1\2\3", text))


def _month(text: str) -> str | None:
    month = read_month(text)
    return f"{month:%Y-%m}" if month else None


def _half(text: str) -> str | None:
    for form in _HALVES:
        match = form.fullmatch(text)
        if match and (month := _month(match["month"] + match.groupdict().get("year", ""))):
            first = "1" in match["part"] or match["part"].startswith("f")
            return f"{month}-H{1 if first else 2}"
    return None


def _part_of_year(text: str) -> str | None:
    if winter := _WINTER.fullmatch(text):
        if full_year(winter["next"]) != full_year(winter["year"]) + 1:
            return None
        text = f"win {winter['year']}"
    match = next(filter(None, (form.fullmatch(text) for form in _PARTS_OF_YEARS)), None)
    if not match or not FIRST_YEAR <= (year := full_year(match["year"])) <= LAST_YEAR:
        return None
    part = match["part"]
    if "q" in part:
        return f"{year}-Q{part.strip('q')}"
    return f"{year}-{part[:3].upper()}" if part[:3] in ("sum", "win") else str(year)


def _by_dates(text: str, order: str | None) -> str | None:
    if looks_like_date(text):
        return _month_of_first_day(text, parse_date(text, order=order))
    window = _WINDOW.fullmatch(tidy(text))
    if not window or not all(map(looks_like_date, window.groups())):
        return None
    start, end = (parse_date(part, order=order) for part in window.groups())
    if end < start:
        raise TableError(f"{quote(text)} ends before it starts.")
    return f"{start}/{end}"


def _month_of_first_day(text: str, day: date) -> str:
    if day.day != 1:
        raise TableError(
            f"{quote(text)} is a day, not a period. Excel turns a typed Mar-27 into 27 March: "
            "format the column as text and write 2027-03."
        )
    return f"{day:%Y-%m}"
