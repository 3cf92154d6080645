"""What the routes' descriptions share."""

from collections.abc import Callable, Mapping, Sequence
from functools import wraps
from typing import Any

from drf_spectacular.utils import OpenApiParameter, OpenApiResponse, extend_schema
from rest_framework.request import Request

from common.api import refuse_unknown

Shape = dict[str, Any]

TEXT: Shape = {"type": "string"}
WHOLE: Shape = {"type": "integer"}
DATE = TEXT | {"format": "date"}
INSTANT = TEXT | {"format": "date-time"}
URL = TEXT | {"format": "uri"}
FILE = TEXT | {"format": "binary"}
DECIMAL = TEXT | {"pattern": r"^-?[0-9]+(\.[0-9]+)?$"}


def operation(
    *, parameters: Sequence[OpenApiParameter] = (), **described: Any
) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    """Describes a route's method, and holds its query string to that description."""
    known = [each.name for each in parameters if each.location == OpenApiParameter.QUERY]

    def decorate(method: Callable[..., Any]) -> Callable[..., Any]:
        @wraps(method)
        def checked(view: object, request: Request, **path: Any) -> Any:
            refuse_unknown(request, known)
            return method(view, request, **path)

        return extend_schema(parameters=parameters, **described)(checked)

    return decorate


def field(shape: Shape, description: str, *, null: bool = False) -> Shape:
    return shape | {"description": description} | ({"nullable": True} if null else {})


def record(title: str, fields: Mapping[str, Shape], *, optional: Sequence[str] = ()) -> Shape:
    required = [name for name in fields if name not in optional]
    return {"type": "object", "title": title, "properties": dict(fields), "required": required}


def list_of(row: Shape, **more: Shape) -> Shape:
    following = field(URL, "The next page, or null on the last.", null=True)
    fields = {"results": {"type": "array", "items": row}, "next": following, **more}
    return record(f"{row['title']} list", fields)


def query(name: str, shape: Shape, description: str) -> OpenApiParameter:
    return OpenApiParameter(name, shape, description=description)


def formats(*offered: str) -> OpenApiParameter:
    return query("format", TEXT | {"enum": ["json", *offered]}, "A file holds every row, unpaged.")


LIMIT = query("limit", WHOLE | {"minimum": 1}, "Rows to a page: 1,000 by default, 10,000 at most.")
CURSOR = query("cursor", TEXT, "As it stands in the address of the next page.")
SERIES = query("series", TEXT, "Series codes, with commas between. Without it, all.")
FROM, TO = query("from", DATE, "The first date."), query("to", DATE, "The last date.")

ERROR = record(
    "Error",
    {
        "detail": field(TEXT, "The cause, and the cure."),
        "field": field(TEXT, "The parameter or field at fault.", null=True),
    },
    optional=["field"],
)
REFUSALS = {
    400: OpenApiResponse(ERROR, "Bad input."),
    401: OpenApiResponse(ERROR, "No valid token."),
    403: OpenApiResponse(ERROR, "Your role does not allow it."),
    404: OpenApiResponse(ERROR, "It does not exist, or is not yours to read."),
    429: OpenApiResponse(ERROR, "Too many requests. Wait for the seconds in Retry-After."),
}
UNCHANGED = {304: OpenApiResponse(None, "Unchanged since the ETag in If-None-Match.")}


def listing(shape: Shape, *file_types: str) -> dict[Any, Any]:
    """The replies of a list, which also comes as CSV."""
    files = {(200, each): FILE for each in ("text/csv", *file_types)}
    return {200: OpenApiResponse(shape, "The rows."), **files, **REFUSALS}
