from collections.abc import Iterable

from django import forms
from django.db.models import QuerySet

from accounts.models import User

UNCHOSEN = ("", "Choose…")


def among(people: Iterable[User]) -> QuerySet[User]:
    return User.objects.filter(pk__in=[user.pk for user in people]).order_by("username")


def staff_ticks(people: Iterable[User], label: str) -> forms.ModelMultipleChoiceField:
    return forms.ModelMultipleChoiceField(
        among(people),
        label=label,
        help_text="They will not be able to see it. This cannot be undone.",
        widget=forms.CheckboxSelectMultiple,
        required=False,
    )
