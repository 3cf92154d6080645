from typing import Any

from django import forms

from accounts.models import Role
from accounts.selectors import people_with
from catalogue.book import Catalogue
from common.forms import DateField, LongTextField, VersionedForm
from compliance.forms.fields import among


def ticks(label: str, choices: list[Any]) -> forms.MultipleChoiceField:
    widget = forms.CheckboxSelectMultiple
    return forms.MultipleChoiceField(label=label, choices=choices, widget=widget, required=False)


class MarketsForm(forms.Form):
    """A reporter, and some markets."""

    def __init__(self, *args: Any, catalogue: Catalogue, **options: Any) -> None:
        super().__init__(*args, **options)
        self.markets = catalogue.live_markets.values()
        self.fields["user"] = forms.ModelChoiceField(
            among(people_with(Role.REPORTER)),
            label="Reporter",
            widget=forms.Select({"autofocus": True}),
        )
        regions = [(code, region.name) for code, region in catalogue.live_regions.items()]
        self.fields["regions"] = ticks("Whole regions", regions)
        self.fields["markets"] = ticks("Single markets", [(m.code, m.name) for m in self.markets])
        self.order_fields(["user", "regions", "markets"])

    def chosen(self) -> dict[str, Any]:
        data = dict(self.cleaned_data)
        regions = data.pop("regions")
        in_regions = {market.code for market in self.markets if market.region in regions}
        return data | {"markets": in_regions | set(data["markets"])}


class TrainingForm(MarketsForm):
    start_date = DateField(label="First day")
    end_date = DateField(label="Last day")
    note = LongTextField(label="What the training was", rows=2, required=False)


class EndTrainingForm(VersionedForm):
    end_date = DateField(label="Last day", help_text="Yesterday's date stops it at once.")
    reason = LongTextField(rows=2)
