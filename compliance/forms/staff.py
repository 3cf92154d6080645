from django import forms

from common.forms import LongTextField
from compliance.forms.fields import UNCHOSEN
from compliance.models import Declared, Finding


class NoTradingForm(forms.Form):
    text = LongTextField(label="Anything to add", rows=2, required=False)


class DisclosureForm(forms.Form):
    kind = forms.ChoiceField(
        choices=[UNCHOSEN, *(each for each in Declared.choices if each[0] != Declared.NO_TRADING)]
    )
    text = LongTextField(label="What it is, who is involved, when, and what it is worth")


class ReviewForm(forms.Form):
    accepted = forms.TypedChoiceField(
        label="Decision",
        choices=[UNCHOSEN, ("yes", "Accept"), ("no", "Do not accept")],
        coerce=lambda word: word == "yes",
    )
    note = LongTextField(label="Note, or what they must do", required=False)


class FindingForm(forms.Form):
    finding = forms.ChoiceField(choices=[UNCHOSEN, *Finding.choices])
    notes = LongTextField(label="What you checked and found", help_text="The reporter will see it.")
