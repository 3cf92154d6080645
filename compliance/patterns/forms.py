from collections.abc import Sequence
from datetime import date
from typing import Any

from django import forms

from common.forms import DateField, LongTextField
from compliance.patterns.scan import Result


class SpanForm(forms.Form):
    start = DateField(label="From")
    end = DateField(label="To")

    def clean_end(self) -> date:
        start, end = self.cleaned_data.get("start"), self.cleaned_data["end"]
        if start and end < start:
            raise forms.ValidationError("The span ends before it starts.")
        return end


class ReviewForm(forms.Form):
    seen = forms.CharField(widget=forms.HiddenInput)

    def __init__(self, *args: Any, findings: Sequence[Result], **options: Any) -> None:
        super().__init__(*args, **options)
        for each in findings:
            self.fields[each.key] = LongTextField(
                rows=2, label=f"{each.title}: {each.name}", help_text=f"{each.text}."
            )
        self.fields["summary"] = LongTextField(label="What you looked at, and what you make of it")
