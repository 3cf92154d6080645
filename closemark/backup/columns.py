"""Each kind of column's one form in an archive, and the way to and from it on each database."""

import json
from base64 import b64decode
from collections.abc import Callable
from typing import Any, NamedTuple

from django.db import connection
from django.db.models import Field, Model

ESCAPES = str.maketrans({"\\": r"\\", "\t": r"\t", "\n": r"\n", "\r": r"\r"})


class Kind(NamedTuple):
    from_sqlite: str = "{}"  # SQL
    from_postgresql: str = "{}"
    to_sqlite: Callable[[Any], Any] | None = None
    to_postgresql: Callable[[Any], str] = str  # as COPY reads it


def _escaped(text: str) -> str:
    if text.isprintable() and "\\" not in text:  # nearly always, and much quicker
        return text
    if "\0" in text:
        raise ValueError("it holds a NUL character, which PostgreSQL cannot store")
    return text.translate(ESCAPES)


# The cast keeps the driver from making objects of them. Django's queries compare these as text
# on SQLite, so PostgreSQL's must be spelled exactly as Django spells them there.
AS_TEXT = "CAST({} AS TEXT)"
CLOCK = "replace(to_char({}, '%sHH24:MI:SS.US'), '.000000', '')"
INTEGER = Kind()
TEXT = Kind(to_postgresql=_escaped)
KINDS = {
    "BinaryField": Kind(
        from_postgresql=r"replace(encode({}, 'base64'), E'\n', '')",
        to_sqlite=b64decode,
        to_postgresql=lambda text: r"\\x" + b64decode(text).hex(),
    ),
    "BooleanField": Kind("{} + 0", "{}::integer"),
    "CharField": TEXT,
    "DateField": Kind(AS_TEXT, to_postgresql=_escaped),
    "DateTimeField": Kind(AS_TEXT, CLOCK % "YYYY-MM-DD ", to_postgresql=_escaped),
    "FloatField": Kind("nullif(quote({}), 'NULL')", AS_TEXT, float, _escaped),
    "GenericIPAddressField": Kind(from_postgresql="host({})", to_postgresql=_escaped),
    "JSONField": Kind("{}", AS_TEXT, lambda text: json.dumps(json.loads(text)), _escaped),
    "SlugField": TEXT,
    "TextField": TEXT,
    "TimeField": Kind(AS_TEXT, CLOCK % "", to_postgresql=_escaped),
    "UUIDField": Kind(from_postgresql="replace({}::text, '-', '')", to_postgresql=_escaped),
}


def fields_of(model: type[Model]) -> dict[str, "Field[Any, Any]"]:
    """By column."""
    return {
        str(field.column): field
        for field in model._meta.local_fields
        if field.concrete and not getattr(field, "generated", False)
    }


def kind_of(field: Any) -> Kind:
    while field.is_relation:
        field = field.target_field
    name = field.get_internal_type()
    return INTEGER if name.endswith(("AutoField", "IntegerField")) else KINDS[name]


def selection(model: type[Model]) -> str:
    """SQL for the table's columns, in the archive's forms."""
    forms = []
    for column, field in fields_of(model).items():
        kind = kind_of(field)
        form = kind.from_sqlite if connection.vendor == "sqlite" else kind.from_postgresql
        forms.append(form.format(connection.ops.quote_name(column)))
    return ", ".join(forms)
