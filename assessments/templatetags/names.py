from typing import Any

from django import template
from django.utils import timezone

from assessments.names import with_names
from catalogue.selectors import catalogue_on

register = template.Library()


@register.simple_tag(takes_context=True)
def named(context: template.Context, text: str) -> str:
    """Drafted words, with names for their codes. A page reads the catalogue once."""
    kept: dict[str, Any] = context.render_context.dicts[0]  # included templates share it
    if "series_by_code" not in kept:
        kept["series_by_code"] = catalogue_on(timezone.now().date()).series
    return with_names(text, kept["series_by_code"])
