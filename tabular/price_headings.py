"""The usual names of the columns of a price file, as keys, with the likeliest first."""

import re

from tabular.headings import key, split_unit

_NAMES = {
    "date": "date tradedate tradingdate pricedate assessmentdate observationdate businessdate "
    "asof asofdate datum fecha timeperiod datetime timestamp tradingday gasday",
    "maybe date": "day weekending weekof month yearmonth period time",
    "series": "series seriescode seriesid",
    "market": "market product commodity symbol ticker code instrument hub name",
    "period": "period deliveryperiod contractmonth deliverymonth tenor delivery contract month",
    "low": "low lowprice pricelow",
    "high": "high highprice pricehigh",
    "bid": "bid bidprice",
    "offer": "offer ask offerprice askprice",
    "unit": "unit units uom priceunit",
    "currency": "currency ccy",
    "key": "key assessmentkey",
    "value": "value price values prices obsvalue",
    "price-like": "mid midpoint close closingprice adjclose last settle settlement rate average "
    "assessment spot preis prix precio",
    "no price": "volume vol openinterest oi change chg changepct pctchange revision sequence id "
    "row unnamed0 year quarter week weekday status note notes comment comments source "
    "deliverystart deliveryend publishedat quantity count trades",
}
NAMES = {role: names.split() for role, names in _NAMES.items()}
# Those to which a column can be matched by hand.
COLUMNS = (
    "date",
    "value",
    "series",
    "period",
    "low",
    "high",
    "bid",
    "offer",
    "key",
    "unit",
    "currency",
)
_DATE_WORD = re.compile(r"(?<![a-zA-Z])(?i:dates?)(?![a-z])|(?<=[a-z])Date")
_ABOUT_THE_FILE = re.compile("releas|updat|revis|load|export|creat|modif|expir", re.I)
_ALL = {name for names in NAMES.values() for name in names}


def name_of(heading: str) -> str:
    return key(split_unit(heading)[0])


def is_heading(cell: str) -> bool:
    return name_of(cell) in _ALL


def positions(headings: tuple[str, ...], role: str) -> list[int]:
    """The columns that could play the role, likeliest first."""
    names = list(map(name_of, headings))
    return [at for wanted in NAMES[role] for at, name in enumerate(names) if name == wanted]


def date_columns(headings: tuple[str, ...]) -> list[int]:
    """The columns whose headings say outright that they date the prices."""
    if usual := positions(headings, "date"):
        return [at for at in usual if name_of(headings[at]) == name_of(headings[usual[0]])]
    dated = (at for at, heading in enumerate(headings) if _DATE_WORD.search(heading[:60]))
    return [at for at in dated if not _ABOUT_THE_FILE.search(headings[at])]
