"""What the API's routes share: their errors, their query strings and their lists."""

import base64
import binascii
from collections.abc import Callable, Sequence
from typing import Annotated, Any, TypeVar

import msgspec
from django.http import HttpRequest
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param
from rest_framework.views import exception_handler

from common.refusals import REFUSALS, Refusal
from tabular.errors import quote

T = TypeVar("T")
Asking = HttpRequest | Request
Id = Annotated[int, msgspec.Meta(ge=0, le=2**63 - 1)]

DEFAULT_LIMIT = 1_000
MOST_ROWS = 10_000


def explain_refusal(error: Exception, context: dict[str, Any]) -> Response | None:
    if not isinstance(error, REFUSALS):
        return exception_handler(error, context)
    detail = str(error).encode(errors="replace").decode()  # it may quote half a character
    body = {"detail": detail, "field": getattr(error, "field", None)}
    return Response(body, status=getattr(error, "status", 400))


def refuse_unknown(request: Asking, known: Sequence[str]) -> None:
    """Passing over a mistyped filter would give the wrong rows, and nobody would know."""
    for name in request.GET:
        if name not in known:
            cure = f"This route takes {', '.join(known) or 'none'}."
            raise Refusal(f"There is no parameter {quote(name)}. {cure}", field=name)


def parameter(request: Asking, name: str, parse: Callable[[str], T]) -> T | None:
    given = request.GET.getlist(name)
    text = ",".join(given).strip()
    try:
        if len(given) > 1 and parse is not codes:
            raise Refusal("Give it once.")
        if "\x00" in text:
            raise Refusal("It holds a NUL character.")
        return parse(text) if text else None
    except REFUSALS as error:
        raise Refusal(f"{name}: {error}", field=name) from None


def codes(text: str) -> list[str]:
    return [code.strip().lower() for code in text.split(",") if code.strip()]


def whole_number(text: str) -> int:
    if not (text.isdecimal() and len(text) < 19):
        raise Refusal("Give a whole number, 0 or more, of up to 18 digits.")
    return int(text)


def limit_of(request: Request) -> int:
    text = request.query_params.get("limit") or str(DEFAULT_LIMIT)
    if not (text.isdecimal() and len(text) < 19 and int(text) > 0):
        raise Refusal(f"limit: give a whole number from 1 to {MOST_ROWS}.", field="limit")
    return min(int(text), MOST_ROWS)


def cursor_of(request: Request, shape: Any) -> Any:
    """The key of the last row on the page before."""

    def decode(text: str) -> Any:
        try:
            if b"\\u0000" not in (raw := base64.urlsafe_b64decode(text)):
                return msgspec.json.decode(raw, type=shape)
        except (binascii.Error, ValueError, msgspec.DecodeError):
            pass
        raise Refusal("Follow the “next” address as it was given.")

    return parameter(request, "cursor", decode)


def page(
    request: Request,
    found: Sequence[T],
    key: Callable[[T], object],
    show: Callable[[T], object],
) -> Response:
    """One page of a list. `found` holds one row more than the limit, if there is one."""
    results = [*map(show, found[: limit_of(request)])]
    return Response({"results": results, "next": following(request, found, key)})


def following(request: Request, found: Sequence[T], key: Callable[[T], object]) -> str | None:
    limit = limit_of(request)
    if len(found) <= limit:
        return None
    cursor = base64.urlsafe_b64encode(msgspec.json.encode(key(found[limit - 1]))).decode()
    return replace_query_param(request.build_absolute_uri(), "cursor", cursor)
