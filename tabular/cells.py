"""One value at a time: the same spellings serve cells, form fields, API fields and options."""

from tabular.dates import parse_date, parse_datetime, parse_time
from tabular.errors import TableError, quote
from tabular.numbers import currency_of, parse_decimal
from tabular.periods import parse_period

__all__ = [
    "currency_of",
    "is_missing",
    "is_missing_text",
    "parse_date",
    "parse_datetime",
    "parse_decimal",
    "parse_integer",
    "parse_period",
    "parse_time",
    "parse_yes_no",
]

_NEVER_A_NAME = {"", "-", "--", "---", "–", "—", "−", "n/a", "#n/a", "<na>", "null", "\\n"}
_MISSING = _NEVER_A_NAME | {
    *(".", "..", "...", "…", ":", "?"),
    *("na", "n.a.", "n.a", "#na", "#n/a n/a", "nan", "nat", "none", "nd", "n/d"),
    *("missing", "no data", "not available", "(null)"),
}
_YES = {"yes", "y", "true", "t", "1", "1.0", "on", "x", "✓", "✔"}
_NO = {"no", "n", "false", "f", "0", "0.0", "off"}


def is_missing(text: str) -> bool:
    """Whether the text is blank, or a usual mark for a missing number or date."""
    return text.strip().lower() in _MISSING


def is_missing_text(text: str) -> bool:
    """The narrower test for names and notes, where "NA" may be a company."""
    return text.strip().lower() in _NEVER_A_NAME


def parse_yes_no(text: str) -> bool:
    word = text.strip().lower()
    if word not in _YES and word not in _NO:
        raise TableError(f"{quote(text)} is neither yes nor no.")
    return word in _YES


def parse_integer(text: str, *, decimal_mark: str | None = None) -> int:
    number = parse_decimal(text, decimal_mark=decimal_mark)
    if number != int(number):
        raise TableError(f"{quote(text)} is not a whole number.")
    return int(number)
