from django import template
from django.urls import resolve, reverse

from accounts.models import User
from catalogue.book import Catalogue
from compliance.trail.changes import record_name

register = template.Library()
register.filter(record_name)

# A page's name, its label, and its key.
TABS = (
    ("compliance", "Due", "1"),
    ("escalations", "Escalations", "2"),
    ("complaints", "Complaints", "3"),
    ("patterns", "Patterns", "4"),
    ("training", "Training", "5"),
    ("deputies", "Deputies", "6"),
    ("declarations", "Declarations", "7"),
    ("spot-checks", "Spot checks", "8"),
    ("audit", "Audit trail", "9"),
    ("compliance-policy", "Policy", "0"),
)


@register.filter
def compliance_tabs(user: User) -> list[tuple[str, str, str]]:
    """Those that their roles can open."""
    return [tab for tab in TABS if user.has_role(*_roles(tab[0]))]


@register.filter
def name_in(code: str, catalogue: Catalogue) -> str:
    """A series that has ended keeps its code."""
    return catalogue.series[code].name if code in catalogue.series else code


def _roles(name: str) -> tuple[str, ...]:
    return vars(resolve(reverse(name)).func)["roles"]
