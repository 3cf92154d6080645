from typing import Any

from django import forms

from catalogue.definitions import Reference
from common.forms import DecimalField
from publishing.entitlements import Reader


class ChoiceForm(forms.Form):
    version = forms.IntegerField(widget=forms.HiddenInput, min_value=0)
    wanted = forms.BooleanField(
        label="Send me email",
        required=False,
        help_text="Correction notices always come while this is on. Off, nothing does.",
    )
    reports = forms.MultipleChoiceField(
        label="Each issue, with its PDF", required=False, widget=forms.CheckboxSelectMultiple
    )
    alerts = forms.BooleanField(label="My price alerts", required=False)

    def __init__(self, *args: Any, reports: dict[str, str], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        _offer(self.fields["reports"], list(reports.items()))


class AlertForm(forms.Form):
    series = forms.ChoiceField()
    period = forms.CharField(
        max_length=30,
        required=False,
        help_text="Such as 2027-03 or 2027-03-H1. Blank follows the front period as it rolls.",
    )
    level = DecimalField(help_text="In the series' own unit.")

    def __init__(self, *args: Any, reader: Reader, watched: set[str], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        live = reader.catalogue.live_series
        found = sorted((live[code] for code in reader.series() & live.keys()), key=lambda s: s.name)
        named = [(s.code, f"{s.name} ({s.unit})") for s in found if not isinstance(s, Reference)]
        groups = {
            "Your watchlist": [each for each in named if each[0] in watched],
            "Series": [each for each in named if each[0] not in watched],
        }
        _offer(self.fields["series"], [each for each in groups.items() if each[1]])


def _offer(field: forms.Field, choices: list[Any]) -> None:
    assert isinstance(field, forms.ChoiceField)
    field.choices = choices
