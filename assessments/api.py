"""`observations/`: here rather than in market_data, as staff's rows carry their screening."""

import json
from collections.abc import Callable, Sequence
from datetime import UTC, datetime, time
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.api import caller
from accounts.models import STAFF, Role, User
from assessments.selectors import screenings
from audit import ledger
from common import api
from common.canonical import plain_data
from common.refusals import Refusal
from common.transactions import writing
from market_data.details import details_of, from_fields
from market_data.models import Observation
from market_data.services.observations import RECORDERS, record
from market_data.submitters import submitted_by
from tabular.cells import parse_date

# A submitter reads back the terms of its deals, and nothing that the desk may have added.
SUBMITTER_FIELDS = (
    *("id", "series", "kind", "period", "delivery_start", "delivery_end", "price", "unit"),
    *("dollar_price", "basis", "volume", "volume_unit", "port", "buyer", "seller", "source"),
    *("time", "received", "charter_days", "built", "wobbe"),
)


class Observations(APIView):
    @property
    def roles(self) -> tuple[str, ...]:
        return (*(RECORDERS if self.request.method == "POST" else STAFF), Role.SUBMITTER)

    def get(self, request: Request) -> Response:
        user, limit = caller(request), api.limit_of(request)
        after = api.cursor_of(request, api.Id) or 0
        matching = _matching(request, user).filter(pk__gt=after).order_by("pk")
        found = list(matching.select_related("buyer", "seller", "source", "contact")[: limit + 1])
        if user.has_role(*STAFF):
            with writing():
                read = {"rows": len(found[:limit]), "query": request.query_params.dict()}
                ledger.write("observations.exported", actor=user, now=timezone.now(), after=read)
        return api.page(request, found, key=lambda each: each.pk, show=_shower(user, found))

    def post(self, request: Request) -> Response:
        user = caller(request)
        observation = record(
            actor=user,
            now=timezone.now(),
            details=from_fields(_fields(request)),
            idempotency_key=request.headers.get("Idempotency-Key", ""),
        )
        return Response(plain_data(_shower(user, [observation])(observation)), status=201)


def _matching(request: Request, user: User) -> QuerySet[Observation]:
    found = Observation.objects.all() if user.has_role(*STAFF) else submitted_by(user)
    if codes := api.parameter(request, "series", api.codes):
        found = found.filter(series__in=codes)
    if start := api.parameter(request, "from", parse_date):
        found = found.filter(time__gte=datetime.combine(start, time.min, UTC))
    if end := api.parameter(request, "to", parse_date):
        found = found.filter(time__lte=datetime.combine(end, time.max, UTC))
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
        return lambda each: {k: v for k, v in _stated(each).items() if k in SUBMITTER_FIELDS}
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
