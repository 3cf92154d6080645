from typing import Any

from django import forms
from django.apps import apps

from accounts.models import Role, User
from accounts.selectors import people_with
from audit.ledger import SYSTEM
from catalogue.book import Catalogue
from common.forms import DateField, LongTextField, VersionedForm
from common.models import Kept


def ticks(label: str, choices: list[Any]) -> forms.MultipleChoiceField:
    widget = forms.CheckboxSelectMultiple
    return forms.MultipleChoiceField(label=label, choices=choices, widget=widget, required=False)


class TrainingForm(forms.Form):
    start_date = DateField(label="First day")
    end_date = DateField(label="Last day")
    note = LongTextField(label="What the training was", rows=2, required=False)

    def __init__(self, *args: Any, catalogue: Catalogue, **options: Any) -> None:
        super().__init__(*args, **options)
        self.markets = catalogue.assessed.values()
        reporters = User.objects.filter(pk__in=[each.pk for each in people_with(Role.REPORTER)])
        self.fields["user"] = forms.ModelChoiceField(
            reporters.order_by("username"),
            label="Reporter",
            widget=forms.Select({"autofocus": True}),
        )
        regions = [(code, region.name) for code, region in catalogue.regions.items()]
        self.fields["regions"] = ticks("Whole regions", regions)
        self.fields["markets"] = ticks("Single markets", [(m.code, m.name) for m in self.markets])
        self.order_fields(["user", "regions", "markets"])

    def training(self) -> dict[str, Any]:
        data = dict(self.cleaned_data)
        regions = data.pop("regions")
        in_regions = {market.code for market in self.markets if market.region in regions}
        return data | {"markets": in_regions | set(data["markets"])}


class EndTrainingForm(VersionedForm):
    end_date = DateField(label="Last day", help_text="Yesterday's date stops it at once.")
    reason = LongTextField(rows=2)


def suggested(label: str, source: str) -> forms.CharField:
    widget = forms.TextInput({"list": source, "autocomplete": "off"})
    return forms.CharField(label=label, required=False, max_length=150, widget=widget)


class TrailForm(forms.Form):
    text = forms.CharField(
        label="Search",
        required=False,
        max_length=200,
        widget=forms.SearchInput({"data-key": "/", "data-label": "Search", "autocomplete": "off"}),
    )
    person = suggested("Person", "people")
    action = forms.CharField(label="Action starts with", required=False, max_length=100)
    record_type = suggested("Kind of record", "record-types")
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


def suggestions(catalogue: Catalogue) -> dict[str, list[str]]:
    """What the trail's fields offer as one types."""
    kept = (model for model in apps.get_models() if issubclass(model, Kept))
    return {
        "people": [*User.objects.order_by("username").values_list("username", flat=True), SYSTEM],
        "record-types": sorted(model._meta.label_lower for model in kept),
        "series": sorted(catalogue.series),
    }
