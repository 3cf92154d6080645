"""The freight calculator's forms."""

from dataclasses import fields
from typing import Any

from django import forms

from catalogue.book import Catalogue
from catalogue.voyages import PARAMETERS, Enquiry
from common.forms import DecimalField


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
