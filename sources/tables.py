"""Reads a desk's lists of companies and contacts from files."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from common.refusals import Refusal
from sources.names import LEGAL_FORMS, fold, tidy
from tabular.errors import Problems
from tabular.records import Column, Record
from tabular.sheet import place

COMPANY_COLUMNS = (
    Column("name", "text", aliases=("company", "company name", "counterparty"), required=True),
    Column("type", "text", aliases=("company type", "category")),
    Column("aliases", "text", aliases=("alias", "also known as", "aka", "other names")),
    Column("parent", "text", aliases=("parent company", "owner")),
)
CONTACT_COLUMNS = (
    Column("company", "text", aliases=("company name", "employer", "firm"), required=True),
    Column("name", "text", aliases=("contact", "contact name", "full name"), required=True),
    Column("office", "text", aliases=("front or back",)),
    Column("email", "text", aliases=("email address",)),
    Column("phone", "text", aliases=("telephone", "tel", "phone number", "mobile")),
    Column("start_date", "date", aliases=("joined", "since")),
    Column("end_date", "date", aliases=("left", "last day")),
)


def aliases_in(cell: str) -> list[str]:
    """A comma parts two names, except before a legal form, as in "Alpha, Inc."."""
    names: list[str] = []
    for group in re.split(r"[;|\n]", cell):
        first, *rest = group.split(",")
        names.append(first)
        for part in rest:
            if LEGAL_FORMS.sub("", fold(part).replace(".", "")).strip():
                names.append(part)
            else:
                names[-1] += f",{part}" if part.strip() else ""
    return [tidy(name) for name in names if tidy(name)]


@contextmanager
def fault_of(record: Record, problems: Problems) -> Iterator[None]:
    """Notes a refusal against its row and column, and lets the other rows be checked."""
    try:
        yield
    except Refusal as error:
        column = f", column {error.field!r}" if error.field else ""
        problems.add(record.number, place(record.sheet, record.line) + column, str(error))


def require_same(first: Record, again: Record, *, apart_from: Sequence[str]) -> None:
    """Two rows about one company or person must agree, or the order of rows would decide."""
    for name in first.values.keys() | again.values.keys():
        cells = (fold(str(each.values.get(name, ""))) for each in (first, again))
        if name not in apart_from and len(set(cells)) > 1:
            raise Refusal(f"This differs from row {first.line}. Keep one.", field=name)
