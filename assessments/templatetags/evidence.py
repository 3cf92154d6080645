"""Lets the pages of the apps below this one show observations."""

from typing import Any

from django import template
from django.db.models import OuterRef, Subquery
from django.utils import timezone

from accounts.models import RECORDERS
from assessments.models import Origin
from assessments.views.tables import lines_of
from market_data.models import Observation
from sources.models import Communication

register = template.Library()


@register.inclusion_tag("assessments/from_entry.html", takes_context=True)
def observations_from(context: template.Context, entry: Communication) -> dict[str, Any]:
    latest = Origin.objects.filter(observation=OuterRef("pk")).order_by("-pk")
    found = list(
        Observation.objects.filter(pk__in=entry.origins.values("observation"))
        .alias(entry=Subquery(latest.values("communication")[:1]))
        .filter(entry=entry.pk)
        .select_related("source", "buyer", "seller")
        .order_by("pk")
    )
    return {
        "entry": entry,
        "lines": lines_of(found, timezone.now()),
        "may_record": context["request"].user.has_role(*RECORDERS),
    }
