from collections.abc import Container
from dataclasses import fields
from typing import Any

from django import forms

from catalogue.book import Catalogue
from catalogue.editing.fields import seen_field
from catalogue.voyages import PARAMETERS, Enquiry
from common.forms import DateField, DecimalField, LongTextField, VersionedForm
from methodology.freight import OPEN_SEA


def port_field(label: str, *, required: bool = True) -> forms.CharField:
    widget = forms.TextInput({"list": "ports", "autocomplete": "off"})
    return forms.CharField(label=label, max_length=100, required=required, widget=widget)


class VoyageForm(forms.Form):
    origin = port_field("From", required=False)
    destination = port_field("To", required=False)
    distance = DecimalField(label="Or distance, nm", required=False)
    vessel = forms.ChoiceField()
    hire = DecimalField(label="Hire, $/day")
    lng_price = DecimalField(label="LNG price, $/MMBtu")
    bunker_price = DecimalField(label="Bunker price, $/t", required=False)
    des_price = DecimalField(label="DES price, $/MMBtu", required=False)

    def __init__(self, data: Any, catalogue: Catalogue) -> None:
        super().__init__(data)
        choices = [(code, vessel.name) for code, vessel in catalogue.vessels.items()]
        self.fields["vessel"] = forms.ChoiceField(choices=choices)

    def enquiry(self) -> Enquiry:
        return Enquiry(**{field.name: self.cleaned_data[field.name] for field in fields(Enquiry)})


class OverridesForm(forms.Form):
    def __init__(self, data: Any) -> None:
        super().__init__(data)
        for name, unit in PARAMETERS.items():
            label = f"{name.replace('_', ' ').capitalize()}, {unit}"
            self.fields[name] = DecimalField(label=label, required=False)
        self.fields["whole_days"] = forms.BooleanField(label="Round the days up", required=False)

    def overrides(self) -> dict[str, object]:
        return self.cleaned_data | {"whole_days": self.cleaned_data["whole_days"] or None}


class ChangeForm(forms.Form):
    """What every proposed change needs. A subclass's own fields come first."""

    effective_date = DateField(label="Applies from the issue of")
    reason = LongTextField()
    seen = seen_field()

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.order_fields([name for name in self.fields if name not in ChangeForm.base_fields])


class DistanceForm(ChangeForm):
    origin = port_field("Between")
    destination = port_field("And")

    def __init__(self, data: Any, catalogue: Catalogue, **options: Any) -> None:
        super().__init__(data, **options)
        self.ways = ways_of(catalogue)
        for code, name in self.ways.items():
            self.fields[f"by_{code}"] = DecimalField(
                label=f"{name}, nautical miles", required=False
            )
        self.order_fields([name for name in self.fields if name not in ChangeForm.base_fields])

    def distances(self) -> dict[str, Any]:
        stated = {code: self.cleaned_data[f"by_{code}"] for code in self.ways}
        return {code: miles for code, miles in stated.items() if miles is not None}


def ways_of(catalogue: Catalogue) -> dict[str, str]:
    canals = {code: f"Via {canal.name}" for code, canal in catalogue.canals.items()}
    return {OPEN_SEA: "Open sea"} | canals


class ClosureForm(ChangeForm):
    effective_date = DateField(label="Closed from the issue of")
    end = DateField(label="Last day closed", required=False, help_text="Blank: until reopened.")

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.order_fields(["effective_date", "end"])


class DecisionForm(VersionedForm):
    reason = LongTextField(label="If it should not go ahead, why", required=False, rows=2)


class ProposalForm(forms.Form):
    reason = LongTextField(label="Reasons")
    effective_date = DateField(
        label="Applies from the issue of", required=False, help_text="Blank: as early as it may."
    )
    force_majeure = LongTextField(
        label="Force majeure",
        required=False,
        rows=2,
        help_text="Only if comments must last under a month. This reason is published.",
    )


class ImportForm(ProposalForm):
    content = forms.FileField(label="Catalogue file")
    force_majeure = None  # type: ignore[assignment]
    field_order = ["content"]


class NewEntryForm(forms.Form):
    code = forms.RegexField(
        r"^\w[^/]*\Z",
        max_length=100,
        help_text="In lower case, such as methanol-fob-nwe. A port goes by its name.",
    )

    def __init__(self, data: Any, *, taken: Container[str], types: list[str]) -> None:
        super().__init__(data)
        self.taken = taken
        if types:
            self.fields["type"] = forms.ChoiceField(choices=[(each, each) for each in types])

    def clean_code(self) -> str:
        if (code := self.cleaned_data["code"].strip()) in self.taken:
            raise forms.ValidationError(f"There is already an entry {code}.")
        return code


class DeskForm(VersionedForm):
    name = forms.CharField(max_length=200)
    email = forms.EmailField(label="Email address", max_length=254, required=False)
    telephone = forms.CharField(max_length=100, required=False)
    address = LongTextField(label="Postal address", required=False, max_length=1000)
    comments_an_hour = forms.IntegerField(
        label="Comments an hour from one visitor", min_value=1, max_value=1000
    )
