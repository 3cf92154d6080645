"""Starting an entry, putting a change forward, and deciding on it."""

from collections.abc import Container
from typing import Any

from django import forms

from common.forms import DateField, LongTextField, VersionedForm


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
