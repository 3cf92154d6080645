"""Months and years as people write them."""

import re
from datetime import date

_NAMES = (
    "january february march april may june july august september october november december",
    "januar februar märz april mai juni juli august september oktober november dezember",
    "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
)
MONTHS = {
    spelling: number
    for language in _NAMES
    for number, name in enumerate(language.split(), 1)
    for spelling in (name, name[:3], name[:4])
    if spelling != "jui"  # June or July
} | {"mrz": 3}

NAME = r"[^\W\d_]{3,10}"
YEAR = r"'?(?P<year>[0-9]{4}|[0-9]{2})"
_LONG_YEAR = r"(?P<year>[0-9]{4})"
_FORMS = [
    re.compile(form)
    for form in (
        rf"{_LONG_YEAR}(?:[-/.]|[- ]?m)(?P<month>[0-9]{{2}})",
        rf"{_LONG_YEAR}(?:[-/]|[- ]?m)(?P<month>[0-9])",
        r"(?P<year>(?:19|20)[0-9]{2})(?P<month>[0-9]{2})",
        rf"(?P<month>[0-9]{{1,2}})[-/.]{_LONG_YEAR}",
        rf"(?P<month>{NAME})[-/., ]{{0,2}}{YEAR}",
        rf"{_LONG_YEAR}[-/. ]?(?P<month>{NAME})",
    )
]
_MARKS = str.maketrans("−–—‐‑’０１２３４５６７８９／", "-----'0123456789/")
FIRST_YEAR, LAST_YEAR = 1900, 2199


def tidy(text: str) -> str:
    """Lower case, with plain dashes and single spaces."""
    return " ".join(text.translate(_MARKS).lower().split()).removeprefix("'")


def full_year(digits: str) -> int:
    year = int(digits)
    if len(digits) > 2:
        return year
    return year + (2000 if year < 70 else 1900)


def month_number(text: str) -> int:
    """1 to 12 for a month's name, the number for digits, and otherwise 0."""
    return int(text) if text.isdecimal() else MONTHS.get(text, 0)


def read_month(text: str) -> date | None:
    """The first day of the month that the text names, if it names a month and no day."""
    text = tidy(text)
    for form in _FORMS:
        if match := form.fullmatch(text):
            year, month = full_year(match["year"]), month_number(match["month"])
            if 1 <= month <= 12 and FIRST_YEAR <= year <= LAST_YEAR:
                return date(year, month, 1)
    return None
