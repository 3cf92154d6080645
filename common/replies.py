"""The forms that the API's answers take: JSON, CSV, and “not modified”."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from itertools import islice
from typing import Any

import orjson
from django.http import HttpResponseNotModified, StreamingHttpResponse
from django.http.response import HttpResponseBase
from django.utils.http import parse_etags
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request

from common.canonical import digest, plain_data
from common.refusals import Refusal
from common.spreadsheets import csv_lines, csv_text

CSV = "text/csv; charset=utf-8"


class Json(BaseRenderer):
    media_type = "application/json"
    format = "json"
    charset = None

    def render(self, data: Any, *_: Any, **__: Any) -> bytes:
        return orjson.dumps(data, default=plain_data, option=orjson.OPT_PASSTHROUGH_DATETIME)


class ErrorsInJson(DefaultContentNegotiation):
    """A view makes its own files, so whatever is left for DRF to print is JSON."""

    def select_renderer(self, *_: Any, **__: Any) -> tuple[BaseRenderer, str]:
        return Json(), Json.media_type


def format_of(request: Request, offered: Sequence[str] = ("json", "csv")) -> str:
    if not (asked := request.GET.get("format", "").lower()):
        preferred = request.get_preferred_type(["application/json", "text/csv"])
        return "csv" if preferred == "text/csv" else "json"
    if asked not in offered:
        raise Refusal(f"format: give {' or '.join(offered)}.", field="format")
    return asked


def as_csv(
    columns: Sequence[str], rows: Iterable[Mapping[str, Any]], label: str = ""
) -> StreamingHttpResponse:
    """Not paged, since a spreadsheet cannot follow a cursor."""
    labels = [label] if label else []
    cells = ([*(_flat(row.get(name)) for name in columns), *labels] for row in rows)
    lines = csv_lines([*columns, *["label"] * len(labels)], cells)
    chunks = iter(lambda: "".join(islice(lines, 1_000)), "")
    return StreamingHttpResponse(chunks, content_type=CSV)


def pages_as_csv(
    columns: Sequence[str],
    pages: Iterable[Sequence[tuple[object, ...]]],
    label: str,
    *,
    texts: Collection[str],
) -> Iterator[str]:
    """For millions of rows that are printed already. `texts` are the columns that hold words."""
    header = [*columns, "label"] if label else columns
    positions = [at for at, name in enumerate(header) if name in (*texts, "label")]
    yield from csv_lines(header, [])
    for rows in pages:
        yield csv_text([(*row, label) for row in rows] if label else rows, texts=positions)


def _flat(value: object) -> object:
    return " ".join(value) if isinstance(value, list | tuple) else value


def unless_unchanged(
    request: Request, state: object, reply: Callable[[], HttpResponseBase]
) -> HttpResponseBase:
    """`state` is all that the reply depends on. Read it first, so that it is never the newer."""
    asked = request.build_absolute_uri(), request.headers.get("Accept")
    tag = f'"{digest([asked, state])[:32]}"'
    held = {
        each.removeprefix("W/") for each in parse_etags(request.headers.get("If-None-Match", ""))
    }
    response = HttpResponseNotModified() if held & {tag, "*"} else reply()
    response["ETag"] = tag
    response["Cache-Control"] = "private, no-cache"
    response["Vary"] = "Accept, Authorization"
    return response
