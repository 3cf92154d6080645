from dataclasses import fields
from typing import Any

from django import forms

from catalogue.book import Catalogue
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
    seen = forms.IntegerField(widget=forms.HiddenInput, min_value=1, max_value=2**31 - 1)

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
