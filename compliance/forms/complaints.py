from typing import Any

from django import forms

from accounts.models import OVERSEERS
from accounts.selectors import people_with
from common.forms import DateField, LongTextField, VersionedForm
from compliance.forms.fields import UNCHOSEN, among
from compliance.models import Verdict


def series_field(names: dict[str, str]) -> forms.ChoiceField:
    choices = [("", "No price in particular"), *sorted(names.items(), key=lambda pair: pair[1])]
    return forms.ChoiceField(label="Price", choices=choices, required=False)


class ComplaintForm(forms.Form):
    name = forms.CharField(label="Your name", max_length=200)
    organisation = forms.CharField(label="Organisation (optional)", max_length=200, required=False)
    email = forms.EmailField(label="Email address for our reply", max_length=254)
    date = DateField(label="Date of the price (optional)", required=False)
    text = LongTextField(label="What is wrong, and what you would like us to do", rows=8)
    ticket = forms.CharField(widget=forms.HiddenInput, required=False, max_length=300)

    def __init__(self, *args: Any, series: dict[str, str], **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields["series"] = series_field(series)
        self.order_fields(["name", "organisation", "email", "series"])


class AssignForm(VersionedForm):
    date = DateField(label="Date of the price", required=False)

    def __init__(self, *args: Any, series: dict[str, str], **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields["series"] = series_field(series)
        self.fields["handler"] = forms.ModelChoiceField(among(people_with(*OVERSEERS)))
        self.order_fields(["series"])


class AcknowledgeForm(VersionedForm):
    text = LongTextField(
        label="Anything to add",
        help_text="The letter gives the reference and the date by which you will answer.",
        rows=2,
        required=False,
    )


class AnswerForm(VersionedForm):
    verdict = forms.ChoiceField(choices=[UNCHOSEN, *Verdict.choices])
    text = LongTextField(
        label="Your answer",
        help_text="It leaves the desk, so name no source. The route of appeal is added for you.",
        rows=8,
    )


class SetAsideForm(VersionedForm):
    text = LongTextField(label="Why it needs no answer", rows=2)
