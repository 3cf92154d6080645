"""Prices as they are written, before their market gives them a meaning."""

import re
from dataclasses import dataclass, replace

from market_data.heard.line import NUMBER, Line, Question, any_of, meanings, phrase

MONEY = meanings(
    {
        "$": "$, us$, usd, dollar, dollars",
        "A$": "a$, aud",
        "€": "€, eur, euro, euros",
        "£": "£, gbp",
        "USc": "c, ¢, ct, cts, cent, cents, usc, cpg",
        "p": "p, pence",
        "%": "%, pct, pc, percent, per cent",
    }
)
_SMALL = (
    "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen "
    "sixteen seventeen eighteen nineteen"
)
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
COUNTS = {word: count for count, word in enumerate(_SMALL.split(), 1)} | {
    word: count * 10 for count, word in enumerate(_TENS.split(), 2)
}
_QUANTITY = r"mmbtu|mwh|therm|th|gj|bbl|barrel|gallon|gal|mt|tonne|ton|t|day|d"
_LEADING = r"(?:us\$|a\$|[$€£]|(?<![a-z])(?:usd|eur|gbp|aud))"
_TRAILING = any_of(MONEY).removeprefix("(?<![a-z])")


def _figure(n: int) -> str:
    return (
        rf"(?:(?P<sign{n}>[+-]) ?)?(?:(?P<lead{n}>{_LEADING}) ?(?P<inner{n}>[+-])?)?"
        rf"(?P<digits{n}>{NUMBER})(?P<k{n}> ?k(?=pd|[^a-z]|$))?"
        rf"(?:[ -]?(?P<trail{n}>{_TRAILING})(?! ?\d))?"
    )


_VAGUE = (
    rf"(?:\b(?:low|mid|high)[ -]*)?\$?{NUMBER}(?:'?s|-?ish)\b"
    rf"|(?:\b(?:around|about|circa|near|low|mid|high)|~)[ -]*\$?{NUMBER}"
)
_PER = rf"(?:(?: ?/ ?| per | an? | )(?P<per>{_QUANTITY})\b| ?(?P<daily>pd|pdpr)\b)?"
_PRICE = rf"{_figure(1)}(?: ?(?P<join>/|-|to ) ?{_figure(2)})?{_PER}"


@dataclass(frozen=True)
class Figure:
    digits: str
    sign: str = ""
    money: str = ""
    thousands: bool = False


@dataclass(frozen=True)
class Written:
    """One figure, or two that are joined."""

    said: str
    figures: tuple[Figure, ...]
    join: str = ""
    per: str = ""


def spell_in_digits(line: Line) -> None:
    def digits(match: re.Match[str]) -> str:
        return str(sum(COUNTS[word] for word in phrase(match[0]).split()))

    count = rf"{any_of(_TENS.split())}[ -]{any_of(_SMALL.split()[:9])}|{any_of(COUNTS)}"
    line.left = re.sub(rf"(?:{count})(?= (?:cent|dollar|pence|euro))", digits, line.left)
    line.left = re.sub(r"\bhalf a dollar\b", "50 cents", line.left)
    line.left = re.sub(r"\ba dollar\b", "1 dollar", line.left)


def ask_if_a_limit(line: Line) -> None:
    """With no basis named, “under 750” is a limit on the price, and no discount."""
    if limit := re.search(rf"\b(?:under|below|over|above) \$?{NUMBER}", line.left):
        raise Question(f"What is the price? “{limit[0]}” is only a limit.")


def take_prices(line: Line) -> list[Written]:
    if vague := line.take(_VAGUE):
        raise Question(f"What is the price? “{vague[0][0]}” is not a figure.")
    return [_written(match) for match in line.take(_PRICE)]


def _written(match: re.Match[str]) -> Written:
    figures = [_one(match, n) for n in (1, 2) if match[f"digits{n}"]]
    first, last = figures[0], figures[-1]
    if first.money and last.money and first.money != last.money:
        raise Question(f"In which currency is “{match[0]}”?")
    shared = tuple(replace(each, money=first.money or last.money) for each in figures)
    per = match["per"] or ("day" if match["daily"] else "")
    return Written(match[0], shared, (match["join"] or "").strip(), per)


def _one(match: re.Match[str], n: int) -> Figure:
    monies = {MONEY[phrase(each)] for each in (match[f"lead{n}"], match[f"trail{n}"]) if each}
    sign = (match[f"sign{n}"] or "") + (match[f"inner{n}"] or "")
    if len(monies) > 1 or len(sign) > 1:
        raise Question(f"What price is “{match[0]}”?")
    return Figure(match[f"digits{n}"], sign, "".join(monies), bool(match[f"k{n}"]))
