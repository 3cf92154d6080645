from collections.abc import Mapping, Sequence
from typing import Any, get_args

from django import forms

from common.forms import DateField, DecimalField, LongTextField
from common.wording import period_name
from methodology.inputs import Key
from methodology.outcome import Value
from publishing.corrections.values import Figures
from publishing.models import Correction


class FindForm(forms.Form):
    series = forms.CharField(max_length=100, widget=forms.TextInput({"list": "series-codes"}))
    on = DateField(label="Date")


class CauseForm(forms.Form):
    cause = forms.ChoiceField(
        choices=[("", "Choose…"), *Correction.Cause.choices],
        help_text="Information that arrived later is never a cause.",
    )
    wording = LongTextField(
        label="What subscribers are told",
        max_length=2000,
        help_text="Say what was wrong, and name no source. The notice adds the figures.",
    )


class StoryForm(CauseForm):
    headline = forms.CharField(max_length=200)
    body = LongTextField(rows=12)

    field_order = ["headline", "body"]


class PriceForm(CauseForm):
    """Starts from what is published, and passes on only what was changed."""

    def __init__(
        self, data: Any, values: Sequence[Value], rationales: Mapping[str, str], *, ranges: bool
    ) -> None:
        super().__init__(data)
        self.values, self.rationales = values, rationales
        self.parts = ("low", "high", "value", "key") if ranges else ("value", "key")
        for value in values:
            name = period_name(value.period)
            for part in () if value.derived else self.parts:
                field = _key_field() if part == "key" else DecimalField(required=False)
                field.initial = getattr(value, part)
                field.widget.attrs["aria-label"] = f"{name} {part}"
                self.fields[f"{part}-{value.period}"] = field
            self.fields[f"rationale-{value.period}"] = LongTextField(
                label=name, required=False, initial=rationales.get(value.period, "")
            )

    def rows(self) -> list[tuple[Value, list[forms.BoundField]]]:
        return [
            (each, [] if each.derived else [self[f"{part}-{each.period}"] for part in self.parts])
            for each in self.values
        ]

    def rationale_fields(self) -> list[forms.BoundField]:
        return [self[f"rationale-{each.period}"] for each in self.values]

    def proposal(self) -> dict[str, Any]:
        data, values, rationales = self.cleaned_data, {}, {}
        for each in self.values:
            text = data[f"rationale-{each.period}"]
            if text.split() != self.rationales.get(each.period, "").split():
                rationales[each.period] = text
            if not each.derived:
                typed = {part: data[f"{part}-{each.period}"] for part in self.parts}
                if any(typed[part] != getattr(each, part) for part in typed):
                    values[each.period] = Figures(**typed)
        cause = {name: data[name] for name in CauseForm.base_fields}
        return {"values": values, "rationales": rationales, **cause}


def _key_field() -> forms.Field:
    choices = [(key, key) for key in ("", *get_args(Key))]
    return forms.TypedChoiceField(choices=choices, required=False, empty_value=None)


class DecisionForm(forms.Form):
    action = forms.ChoiceField(choices=[(a, a) for a in ("approve", "decline", "withdraw")])
    version = forms.IntegerField(min_value=0)
    seen = forms.CharField(required=False)
    reason = LongTextField(required=False)
