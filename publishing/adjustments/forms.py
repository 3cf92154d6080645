from typing import Any

from django import forms

from catalogue.book import Catalogue
from common.forms import DateField, DecimalField, LongTextField, VersionedForm

PUBLIC = "Subscribers will read this."
PRIVATE = "Only staff can read this."


class PollForm(forms.Form):
    series = forms.ChoiceField()
    amount = DecimalField(label="Step", help_text="In the series' unit. A fall is negative.")
    poll = LongTextField(rows=5, label="Who was polled, and what they said", help_text=PRIVATE)
    reason = LongTextField(label="Why the level is unrealistic", help_text=PUBLIC)

    def __init__(self, *args: Any, catalogue: Catalogue, **options: Any) -> None:
        super().__init__(*args, **options)
        markets = [(s.code, f"{s.name}, {s.unit}") for s in catalogue.live_markets.values()]
        self.fields["series"].choices = [("", ""), *markets]  # type: ignore[attr-defined]


class FeedbackForm(forms.Form):
    text = LongTextField(label="Who said what", help_text=PRIVATE)


class SecondNoticeForm(VersionedForm):
    step_date = DateField(label="Date of the step", help_text="At least two weeks from today.")
    amount = DecimalField(label="Step")
    reply = LongTextField(label="What the feedback was, and the desk's reply", help_text=PUBLIC)


class WithdrawalForm(VersionedForm):
    reason = LongTextField(rows=2, label="Why it is withdrawn", help_text=PUBLIC)
