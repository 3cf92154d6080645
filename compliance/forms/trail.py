from typing import Any

from django import forms
from django.apps import apps

from accounts.models import User
from audit.ledger import SYSTEM
from catalogue.book import Catalogue
from common.forms import DateField
from common.models import Kept


def suggested(label: str, source: str) -> forms.CharField:
    widget = forms.TextInput({"list": source, "autocomplete": "off"})
    return forms.CharField(label=label, required=False, max_length=150, widget=widget)


def _kinds_of_record() -> list[tuple[str, str]]:
    kept = (model._meta for model in apps.get_models() if issubclass(model, Kept))
    kinds = ((each.label_lower, str(each.verbose_name).capitalize()) for each in kept)
    return [("", "Any"), *sorted(kinds, key=lambda kind: kind[1])]


class TrailForm(forms.Form):
    text = forms.CharField(
        label="Search",
        required=False,
        max_length=200,
        widget=forms.SearchInput({"data-key": "/", "data-label": "Search", "autocomplete": "off"}),
    )
    person = suggested("Person", "people")
    action = forms.CharField(
        label="What was done",
        required=False,
        max_length=100,
        widget=forms.TextInput({"placeholder": "such as: amended"}),
    )
    record_type = forms.CharField(
        label="Kind of record",
        required=False,
        max_length=100,
        widget=forms.Select(choices=_kinds_of_record()),
    )
    record_id = forms.CharField(label="Record number", required=False, max_length=100)
    series = suggested("Series", "series")
    date = DateField(label="Assessment date", required=False)
    start = DateField(label="Done from (UTC)", required=False)
    end = DateField(label="Done to (UTC)", required=False)

    def clean_end(self) -> Any:
        start, end = self.cleaned_data.get("start"), self.cleaned_data["end"]
        if start and end and end < start:
            raise forms.ValidationError("The range ends before it starts.")
        return end

    def filters(self) -> dict[str, Any]:
        return {name: value for name, value in self.cleaned_data.items() if value}


def suggestions(catalogue: Catalogue) -> dict[str, dict[str, str]]:
    """What the trail's fields offer as one types: each value, with its name."""
    people = dict(User.objects.order_by("username").values_list("username", "full_name"))
    return {
        "people": people | {SYSTEM: "The operator, or a scheduled task"},
        "series": {code: catalogue.series[code].name for code in sorted(catalogue.live_series)},
    }
