from typing import Any, cast

from django import template
from django.utils import timezone

from assessments.rationale.names import with_names
from catalogue.book import Catalogue
from catalogue.selectors import catalogue_on
from methodology.reasons import reason_name

register = template.Library()
register.filter(reason_name)


@register.simple_tag(takes_context=True)
def named(context: template.Context, text: str) -> str:
    """Drafted words, with names for their codes."""
    return with_names(text, _catalogue(context).series)


@register.simple_tag(takes_context=True)
def report_name(context: template.Context, code: str) -> str:
    report = _catalogue(context).reports.get(code)
    return report.name if report else code


def _catalogue(context: template.Context) -> Catalogue:
    """A page reads it once."""
    kept: dict[Any, Any] = context.render_context.dicts[0]  # included templates share it
    if "catalogue" not in kept:
        kept["catalogue"] = catalogue_on(timezone.now().date())
    return cast(Catalogue, kept["catalogue"])
