"""Changes to distances and canals, which go forward without a draft."""

from typing import Any

from django import forms

from catalogue.book import Catalogue
from catalogue.editing.fields import seen_field
from catalogue.forms.voyages import port_field
from common.forms import DateField, DecimalField, LongTextField
from methodology.freight import OPEN_SEA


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
