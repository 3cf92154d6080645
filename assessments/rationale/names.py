"""The methods speak in codes. People read names."""

import re
from collections.abc import Mapping

from catalogue.definitions import Series
from common.wording import period_name

PERIOD = r"\d{4}-(?:0[1-9]|1[0-2])(?:-H[12])?"
TERM = re.compile(
    rf"(?<![\w/-])(?:(?P<period>{PERIOD})|(?P<code>[a-z][a-z0-9-]*)(?::(?P<of>{PERIOD}))?)(?![\w/-])"
)


def with_names(text: str, series: Mapping[str, Series]) -> str:
    """For words that the product drafted. A person's own are left as typed."""

    def name(term: re.Match[str]) -> str:
        if term["period"]:
            return period_name(term["period"])
        if (found := series.get(term["code"])) is None:
            return term[0]
        return f"{found.name} {period_name(term['of'])}" if term["of"] else found.name

    return TERM.sub(name, text)
