from typing import Any

from django import forms

from catalogue.book import Catalogue
from common import forms as common
from market_data.details import Details
from sources.forms.fields import FilesField
from tabular.cells import currency_of, parse_period

DECLARABLE = (
    "affiliate",
    "sleeve",
    "spread",
    "contingent",
    "distressed",
    "technical",
    "in-tank",
    "off-spec",
    "part-cargo",
    "interruptible",
)


class PeriodField(common.ParsedField):
    parse = staticmethod(parse_period)
    attributes = {"placeholder": "2027-03-H1"}


class DealForm(forms.Form):
    """It suggests no names: those that the desk knows are its sources."""

    series = forms.ChoiceField(label="Market")
    buyer = forms.CharField(required=False)
    seller = forms.CharField(required=False)
    price = common.DecimalField()
    unit = forms.CharField(required=False, label="Price unit", help_text="Blank is the market's.")
    basis = forms.CharField(required=False, help_text="If floating: ttf:2027-03")
    period = PeriodField(required=False, help_text="Or give the dates.")
    delivery_start = common.DateField(required=False)
    delivery_end = common.DateField(required=False)
    volume = common.DecimalField(required=False)
    volume_unit = forms.CharField(required=False)
    port = forms.CharField(required=False)
    time = common.DateTimeField(
        label="Done at", help_text="In the market's zone, or add an offset."
    )
    flags = forms.MultipleChoiceField(
        label="Say if any of these applies",
        required=False,
        choices=[(flag, flag) for flag in DECLARABLE],
        widget=forms.CheckboxSelectMultiple,
    )
    note = common.LongTextField(required=False, rows=2)
    key = forms.CharField(widget=forms.HiddenInput, required=False, max_length=100)

    def __init__(self, catalogue: Catalogue, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        markets = {
            market.code: f"{market.name} ({market.unit})"
            for report in catalogue.enabled_reports
            for market in catalogue.markets_of(report)
        }
        self.fields["series"].choices = {"": "Choose one", **markets}  # type: ignore[attr-defined]

    def details(self) -> Details:
        values = {name: value for name, value in self.cleaned_data.items() if name != "key"}
        values |= {"flags": " ".join(values["flags"]), "period": values["period"] or ""}
        return Details(**values, kind="deal", currency=currency_of(self["price"].data))


class DealsFileForm(forms.Form):
    uploads = FilesField(label="CSV files or workbooks")
    date_order = forms.ChoiceField(
        required=False,
        label="01/02/2027 means",
        choices=[("", "Ask me if unclear"), ("dmy", "1 February"), ("mdy", "2 January")],
    )
    decimal_mark = forms.ChoiceField(
        required=False,
        choices=[("", "Ask me if unclear"), (".", "Point: 9.55"), (",", "Comma: 9,55")],
    )
