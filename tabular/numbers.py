"""Numbers as people write them, read into exact decimals."""

import re
from decimal import Decimal

from tabular.errors import TableError, quote

LONGEST = 48
CURRENCIES = {"us$": "USD", "$": "USD", "€": "EUR", "£": "GBP", "¥": "JPY"} | {
    code.lower(): code for code in ("USD", "EUR", "GBP", "JPY")
}

_SIGNS = str.maketrans(
    "−–—‐‑‒－\u00a0\u202f\u2009’０１２３４５６７８９．", "-------   '0123456789."
)
_CURRENCY = "|".join(map(re.escape, CURRENCIES))
_PLAIN = re.compile(r"-?[0-9]{1,15}(\.[0-9]{1,20})?")
_EITHER_WAY = re.compile(r"-?[1-9][0-9]{0,2}[.,][0-9]{3}")
_DRESSED = re.compile(
    rf"(?P<a>[-+(]?) ?(?P<before>{_CURRENCY})? ?(?P<b>[-+(]?) ?"
    r"(?P<digits>[.,]?[0-9](?:[0-9.,' ]*[0-9])?)(?P<exponent>e[-+][0-9]{1,3})?"
    rf"(?P<c>[-)]?) ?(?P<after>{_CURRENCY})?(?P<d>\)?)"
)
_NEGATIVE = {"": False, "+": False, "-": True, "()": True}


def _digits_pattern(mark: str, other: str) -> re.Pattern[str]:
    grouped = rf"[1-9][0-9]{{0,2}}(?P<gap>[{other}' ])[0-9]{{3}}(?:(?P=gap)[0-9]{{3}})*"
    lakhs = rf"[1-9][0-9]?(?:[{other}][0-9]{{2}})+[{other}][0-9]{{3}}"
    return re.compile(rf"(?P<whole>[0-9]*|{grouped}|{lakhs})(?:[{mark}](?P<fraction>[0-9]+))?")


_DIGITS = {".": _digits_pattern(".", ","), ",": _digits_pattern(",", ".")}


class StoredNumber(str):
    """A number that a workbook held as a number, so that its point is never in doubt."""

    __slots__ = ()
    __hash__ = str.__hash__

    def __eq__(self, other: object) -> bool:
        return isinstance(other, StoredNumber) and str.__eq__(self, other)


def _undress(text: str) -> re.Match[str] | None:
    text = text.translate(_SIGNS).strip().lower().removeprefix("'")
    return _DRESSED.fullmatch(text) if len(text) <= LONGEST else None


def looks_like_number(text: str) -> bool:
    return _undress(text) is not None


def currency_of(text: str) -> str | None:
    """The currency that a number was written with: "EUR" for "€12.50"."""
    match = None if _PLAIN.fullmatch(text) else _undress(text)
    return CURRENCIES.get(match["before"] or match["after"]) if match else None


def possible_marks(text: str) -> str:
    """The decimal marks under which the text is a number: ".", ",", both or neither."""
    if _EITHER_WAY.fullmatch(text):  # a whole file may be so, as prices often have three places
        return ".,"
    match = _undress(text)
    if match is None:
        return ""
    return "".join(mark for mark, digits in _DIGITS.items() if digits.fullmatch(match["digits"]))


def parse_decimal(text: str, *, decimal_mark: str | None = None) -> Decimal:
    """The number, with its digits kept. With no mark given, "1.234" has a decimal point."""
    check_decimal_mark(decimal_mark)
    if isinstance(text, StoredNumber):
        decimal_mark = "."
    if decimal_mark != "," and _PLAIN.fullmatch(text):
        return Decimal(text) or abs(Decimal(text))
    match = _undress(text)
    signs = "".join(match.group("a", "b", "c", "d")) if match else ""
    if not match or signs not in _NEGATIVE or (match["before"] and match["after"]):
        raise TableError(f"{quote(text)} is not a number.")
    mark = decimal_mark or _own_mark(text)
    digits = _DIGITS[mark].fullmatch(match["digits"])
    if digits is None:
        raise TableError(
            f"{quote(text)} is not a number with {mark!r} as its decimal mark. Correct it.",
            for_file="Or give the file's mark with --decimal-mark.",
        )
    sign = "-" if _NEGATIVE[signs] else ""
    whole = re.sub("[^0-9]", "", digits["whole"]) or "0"
    number = Decimal(f"{sign}{whole}.{digits['fraction'] or ''}{match['exponent'] or ''}")
    return _in_range(Decimal(f"{number:f}"), text)


def check_decimal_mark(mark: str | None) -> None:
    if mark not in (None, ".", ","):
        raise TableError(f"--decimal-mark is '.' or ',', not {quote(str(mark))}.")


def _own_mark(text: str) -> str:
    marks = possible_marks(text)
    if not marks:
        raise TableError(f"{quote(text)} is not a number.")
    if len(marks) == 2 and "," in text:
        raise TableError(
            f"{quote(text)} reads two ways: its comma may mark decimals or thousands. "
            "Write it with no comma.",
            for_file="Or give --decimal-mark '.' or ','.",
        )
    return marks[0]


def _in_range(number: Decimal, text: str) -> Decimal:
    if number.adjusted() >= 15 or places(number) > 20:
        raise TableError(f"{quote(text)} has over 15 digits before the point or 20 after it.")
    return number if number else number.copy_abs()


def places(number: Decimal) -> int:
    return -int(number.as_tuple().exponent)
