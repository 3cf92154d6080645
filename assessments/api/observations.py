"""`observations/`: here rather than in market_data, as staff's rows carry their screening."""

import json
from collections.abc import Callable, Sequence
from datetime import UTC, datetime, time
from typing import Any

from django.db.models import F, Q, QuerySet, TextField
from django.db.models.fields.json import KT
from django.db.models.functions import Cast
from django.http.response import HttpResponseBase
from django.utils import timezone
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.api import caller
from accounts.models import RECORDERS, STAFF, Role, User
from assessments.api import shapes
from assessments.selectors import screenings
from audit import ledger
from catalogue.labels import demo_label
from common import api, replies
from common.canonical import plain_data
from common.refusals import Refusal
from common.transactions import writing
from market_data.details import details_of, from_fields, from_file
from market_data.models import Observation
from market_data.services.observations import import_observations, record
from market_data.submitters import READ_BACK, read_back, submitted_by
from tabular import limits
from tabular.cells import parse_date
from tabular.errors import TableError


class Observations(APIView):
    @property
    def roles(self) -> tuple[str, ...]:
        return (*(RECORDERS if self.request.method == "POST" else STAFF), Role.SUBMITTER)

    @shapes.listing
    def get(self, request: Request) -> HttpResponseBase:
        """Observations in the order in which they were recorded. A submitter sees its own."""
        user, as_csv = caller(request), replies.format_of(request) == "csv"
        limit = api.MOST_ROWS if as_csv else api.limit_of(request)
        after = api.cursor_of(request, api.Id) or 0
        matching = _matching(request, user).filter(pk__gt=after).order_by("pk")
        found = list(matching.select_related("buyer", "seller", "source", "contact")[: limit + 1])
        if as_csv and len(found) > limit:
            raise Refusal(f"A file holds up to {limit:,} observations. Ask for fewer dates.")
        if user.has_role(*STAFF):
            with writing():
                read = {"rows": len(found[:limit]), "query": request.query_params.dict()}
                ledger.write("observations.exported", actor=user, now=timezone.now(), after=read)
        if as_csv:
            columns = shapes.FIELDS if user.has_role(*STAFF) else ("id", *READ_BACK)
            return replies.as_csv(list(columns), map(_shower(user, found), found), demo_label())
        return api.page(request, found, key=lambda each: each.pk, show=_shower(user, found))

    @shapes.recording
    def post(self, request: Request) -> Response:
        """Records one observation. For reporters, editors and submitters."""
        user = caller(request)
        observation = record(
            actor=user,
            now=timezone.now(),
            details=from_fields(_fields(request)),
            idempotency_key=request.headers.get("Idempotency-Key", ""),
        )
        return Response(plain_data(_shower(user, [observation])(observation)), status=201)


class ObservationFiles(APIView):
    roles = (*RECORDERS, Role.SUBMITTER)
    parser_classes = [MultiPartParser]

    @shapes.uploading
    def post(self, request: Request) -> Response:
        """Records a file of observations, all or none. Those recorded before are skipped."""
        file = request.FILES.get("file")
        if file is None or len(request.FILES.getlist("file")) > 1:
            raise Refusal("Send one file, as the form field “file”.", field="file")
        if file.size > limits.FILE_BYTES:
            raise Refusal(limits.too_large(), field="file")
        given = {name: request.POST[name] for name in shapes.READING if request.POST.get(name)}
        try:
            rows = from_file(file.read(), **given)
        except TableError as error:
            raise Refusal(_for_form(str(error))) from None
        done = import_observations(actor=caller(request), now=timezone.now(), rows=rows)
        return Response({"added": len(done.added), "skipped": done.skipped})


def _for_form(message: str) -> str:
    """The readers name a command's options. Here each is a field of the form, if it is offered."""
    for name in shapes.READING:
        message = message.replace(f"--{name.replace('_', '-')}", f"the field “{name}”")
    return message.replace(", or use --match", "")


def _matching(request: Request, user: User) -> QuerySet[Observation]:
    staff = user.has_role(*STAFF)
    found: QuerySet[Any]
    if staff:
        found = Observation.objects.alias(code=F("series"), at=F("time"))
    else:  # by what was sent, or a filter would show the desk's amendments
        sent = {"code": KT("as_sent__series"), "at": KT("as_sent__time")}
        found = submitted_by(user).alias(**{k: Cast(v, TextField()) for k, v in sent.items()})
    if codes := api.parameter(request, "series", api.codes):
        found = found.filter(Q(code__in=codes))
    for name, lookup, clock in (("from", "at__gte", time.min), ("to", "at__lte", time.max)):
        if day := api.parameter(request, name, parse_date):
            limit = datetime.combine(day, clock, UTC)
            found = found.filter(**{lookup: limit if staff else plain_data(limit)})
    return found


def _fields(request: Request) -> dict[str, Any]:
    if not request.content_type.startswith("application/json"):
        return dict(request.data.items())
    try:
        # Numbers are kept as they were written: a float would lose digits.
        fields = json.loads(request.body, parse_float=str, parse_constant=str)
    except (ValueError, RecursionError) as error:
        raise Refusal(f"The body is not JSON: {error}.") from None
    if not isinstance(fields, dict):
        raise Refusal("Send one observation, as a JSON object.")
    return fields


def _shower(user: User, found: Sequence[Observation]) -> Callable[[Observation], dict[str, Any]]:
    if not user.has_role(*STAFF):
        return read_back
    screened = screenings(found, timezone.now())

    def show(observation: Observation) -> dict[str, Any]:
        on, result = screened[observation.pk]
        return _stated(observation) | {
            "date": on,
            "status": result.status,
            "reasons": result.reasons,
            "revision": observation.revision,
            "recorded_at": observation.recorded_at,
            "voided_at": observation.voided_at,
        }

    return show


def _stated(observation: Observation) -> dict[str, Any]:
    stated = details_of(observation).stated()
    return {"id": observation.pk} | {k: None if v == "" else v for k, v in stated.items()}
