"""`observations/` in the OpenAPI description."""

from drf_spectacular.utils import OpenApiParameter, OpenApiResponse

from common import openapi
from common.openapi import DATE, DECIMAL, INSTANT, TEXT, WHOLE, field
from market_data.details import COLUMNS

KINDS = {"decimal": DECIMAL, "integer": WHOLE, "date": DATE, "datetime": INSTANT}
KINDS |= {"yes-no": {"type": "boolean"}}
STATED = {column.name: KINDS.get(column.kind, TEXT) | {"nullable": True} for column in COLUMNS}
FOR_STAFF = {
    "date": field(DATE, "Staff only: the date on which it is assessed.", null=True),
    "status": field(TEXT, "Staff only: what screening made of it."),
    "reasons": field({"type": "array", "items": TEXT}, "Staff only: why."),
    "revision": field(WHOLE, "Staff only."),
    "recorded_at": field(INSTANT, "Staff only."),
    "voided_at": field(INSTANT, "Staff only.", null=True),
}
FIELDS = {"id": WHOLE, **STATED, **FOR_STAFF}
OBSERVATION = openapi.record("Observation", FIELDS, optional=[*STATED, *FOR_STAFF])
OPTIONAL = [name for name in STATED if name not in ("series", "kind", "price", "time")]

listing = openapi.operation(
    operation_id="list_observations",
    parameters=[
        openapi.SERIES,
        openapi.FROM,
        openapi.TO,
        openapi.LIMIT,
        openapi.CURSOR,
        openapi.formats("csv"),
    ],
    responses=openapi.listing(openapi.list_of(OBSERVATION)),
)
recording = openapi.operation(
    operation_id="record_observation",
    parameters=[
        OpenApiParameter("Idempotency-Key", TEXT, "header", description="Makes a retry safe.")
    ],
    request={"application/json": openapi.record("New observation", STATED, optional=OPTIONAL)},
    responses={
        201: OpenApiResponse(OBSERVATION, "As recorded."),
        409: OpenApiResponse(openapi.ERROR, "That Idempotency-Key recorded something else."),
        415: OpenApiResponse(openapi.ERROR, "The body is neither JSON nor a form."),
        **openapi.REFUSALS,
    },
)
READING = ("series", "sheet", "date_order", "decimal_mark")
UPLOAD = {"file": TEXT | {"format": "binary"}, **dict.fromkeys(READING, TEXT)}
uploading = openapi.operation(
    operation_id="import_observations",
    request={"multipart/form-data": openapi.record("Observation file", UPLOAD, optional=READING)},
    responses={
        200: OpenApiResponse(
            openapi.record("Import", {"added": WHOLE, "skipped": WHOLE}), "Every row is recorded."
        ),
        415: OpenApiResponse(openapi.ERROR, "The body is not a multipart form."),
        **openapi.REFUSALS,
    },
)
