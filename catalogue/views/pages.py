"""What the catalogue's pages share."""

from datetime import date
from typing import Any

from django.http import Http404
from django.utils import timezone

from accounts.access import Request
from accounts.models import Role
from catalogue.definitions import KINDS
from catalogue.editing.draft import DraftProposal
from tabular.cells import parse_date


def known_kind(kind: str) -> str:
    if kind not in KINDS:
        raise Http404
    return kind


def chosen_date(request: Request) -> date:
    return parse_date(text) if (text := request.GET.get("on")) else timezone.now().date()


def editor_context(request: Request) -> dict[str, Any]:
    may_edit = request.user.has_role(Role.EDITOR)
    return {"may_edit": may_edit, "drafted": len(DraftProposal(request))}
