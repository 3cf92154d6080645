"""The methods speak in codes. People read names."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from catalogue.definitions import Series
from common.wording import period_name
from methodology.errors import MethodologyError

DAY = r"\d{4}-\d\d-\d\d"
PERIOD = rf"{DAY}/{DAY}|\d{{4}}-(?:(?:0[1-9]|1[0-2])(?:-H[12])?|Q[1-4]|SUM|WIN)"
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


@contextmanager
def periods_named() -> Iterator[None]:
    """For a method's refusal that is on its way to a page."""
    try:
        yield
    except MethodologyError as error:
        raise MethodologyError(with_names(str(error), {})) from None
