from collections.abc import Iterable
from typing import Any

from django import forms

from catalogue.models import Comment, MethodologyReview
from catalogue.reports import Report
from common.forms import DateField, LongTextField, VersionedForm


class NoticeForm(VersionedForm):
    title = forms.CharField(max_length=160)
    summary = LongTextField(label="What would change, and why", rows=6)
    closing_date = DateField(label="Last day for comments")
    effective_date = DateField(label="Would apply from the issue of")


class CommentForm(forms.Form):
    name = forms.CharField(label="Your name", max_length=200)
    organisation = forms.CharField(label="Organisation (optional)", max_length=200, required=False)
    email = forms.EmailField(label="Email address", max_length=254, help_text="Never published.")
    text = LongTextField(label="Your comment", rows=6)
    confidential = forms.BooleanField(
        label="Keep my comment confidential",
        required=False,
        help_text="Otherwise it is published with the decision, with your name and organisation.",
    )
    ticket = forms.CharField(widget=forms.HiddenInput, required=False, max_length=300)


class DecisionForm(VersionedForm):
    decision = LongTextField(label="The desk's reasons, for the public", rows=5)
    effective_date = DateField(label="If adopted, applies from the issue of")

    def __init__(self, data: Any, comments: Iterable[Comment], **options: Any) -> None:
        super().__init__(data, **options)
        self._public = [each.pk for each in comments if not each.confidential]
        for pk in self._public:
            label = f"Public reply to comment {pk}"
            self.fields[f"reply_{pk}"] = LongTextField(label=label, required=False, rows=2)

    def stated(self) -> dict[str, Any]:
        own = {name: self.cleaned_data[name] for name in self.base_fields}
        return own | {"replies": {pk: self.cleaned_data[f"reply_{pk}"] for pk in self._public}}


class ReviewForm(forms.Form):
    report = forms.ChoiceField()
    kind = forms.ChoiceField(choices=MethodologyReview.Kind)
    on = DateField(label="Held on")
    findings = LongTextField(help_text="The public sees only the date.")

    def __init__(self, data: Any, reports: Iterable[Report], **options: Any) -> None:
        super().__init__(data, **options)
        self.fields["report"] = forms.ChoiceField(choices=[(r.code, r.name) for r in reports])
