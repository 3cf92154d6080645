"""The API's description: as OpenAPI for programs, and as a page for people."""

from functools import cache
from typing import Any

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, HttpResponsePermanentRedirect
from django.http.response import HttpResponseBase
from django.shortcuts import render
from django.urls import resolve
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.utils import OpenApiResponse, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.api import BearerToken
from accounts.models import Role
from common import openapi, replies
from common.refusals import NotFound


class TokenScheme(OpenApiAuthenticationExtension):
    target_class = BearerToken
    name = "token"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}


@cache
def described() -> dict[str, Any]:
    return SchemaGenerator().get_schema(public=True)


class Schema(APIView):
    roles = Role.values

    @openapi.operation(
        operation_id="get_schema",
        parameters=[openapi.query("format", openapi.TEXT | {"enum": ["json"]}, "JSON only.")],
        responses={
            200: OpenApiResponse({"type": "object"}, "The description."),
            **openapi.UNCHANGED,
            **openapi.REFUSALS,
        },
    )
    def get(self, request: Request) -> HttpResponseBase:
        """This description, as OpenAPI 3.0."""
        replies.format_of(request, ["json"])
        return replies.unless_unchanged(request, described(), lambda: Response(described()))


@extend_schema(exclude=True)
class Unknown(APIView):
    roles = Role.values

    def get(self, request: Request) -> HttpResponseBase:
        if resolve(f"{request.path_info}/").url_name != "api-unknown":
            slashed = request.get_full_path(force_append_slash=True)
            return HttpResponsePermanentRedirect(slashed, preserve_request=True)
        routes = ", ".join(path for path in described()["paths"] if "{" not in path)
        raise NotFound(f"There is no such route. The routes are {routes}.")

    post = put = patch = delete = get


@login_not_required
def docs(request: HttpRequest) -> HttpResponse:
    routes = [
        {"method": method.upper(), "path": path, "fields": _fields(operation), **operation}
        for path, operations in described()["paths"].items()
        for method, operation in operations.items()
    ]
    base = request.build_absolute_uri("/api/v1/")
    context = {"title": "API", "routes": routes, "base": base, "rate": f"{settings.API_RATE:,}"}
    return render(request, "publishing/api.html", context)


def _fields(operation: dict[str, Any]) -> list[tuple[str, dict[str, Any]]]:
    """Those of the body that it takes, or else of a row that it gives."""
    body = operation.get("requestBody") or operation["responses"]["200"]
    fields = body["content"].get("application/json", {}).get("schema", {}).get("properties", {})
    if "results" in fields:
        fields = fields["results"]["items"]["properties"]
    return list(fields.items())
