"""The few questions that make a new report and its series. The rest are starting values."""

from decimal import Decimal
from typing import Any, get_args

from django import forms
from django.utils.text import slugify
from msgspec.structs import replace

from catalogue.book import Catalogue
from catalogue.editing.fields import Lines, Pairs, seen_field
from catalogue.starting import starting_values
from common.forms import DecimalField, LongTextField, TimeField
from methodology.rules import Close
from methodology.schedules import Weekday

MARGIN, DISTRIBUTION = "margin", "distribution-indicator"
CALCULATED = {MARGIN: "Margin", DISTRIBUTION: "Distribution indicator"}
EVERY = {"working-day": "Every working day", "week": "Every week", "month": "Every month"}


def choice(label: str, choices: Any, **options: Any) -> forms.ChoiceField:
    pairs = choices.items() if isinstance(choices, dict) else ((each, each) for each in choices)
    return forms.ChoiceField(label=label, choices=list(pairs), **options)


def suggesting(label: str, listed: str, **options: Any) -> forms.CharField:
    widget = forms.TextInput({"list": listed, "autocomplete": "off"})
    return forms.CharField(label=label, widget=widget, max_length=100, **options)


class StepForm(forms.Form):
    seen = seen_field()
    sections: dict[str, tuple[str, ...]]

    def groups(self) -> list[dict[str, Any]]:
        return [
            {"title": title, "fields": [self[name] for name in names]}
            for title, names in self.sections.items()
        ]

    def code(self) -> str:
        return self.cleaned_data["code"] or slugify(self.cleaned_data["name"]).replace("_", "-")

    def close(self) -> Close:
        usual = starting_values().closes[self.cleaned_data["city"]]
        return replace(usual, time=self.cleaned_data["time"] or usual.time)


def _code_field() -> forms.CharField:
    return forms.CharField(required=False, max_length=80, help_text="Blank: made from the name.")


def _time_field(label: str) -> TimeField:
    usual = next(iter(starting_values().closes.values())).time
    widget = forms.TextInput({"placeholder": f"{usual:%H:%M}"})
    return TimeField(label=label, required=False, widget=widget)


class ReportForm(StepForm):
    name = forms.CharField(label="Report's name", max_length=100, help_text="As in Methanol Europe")
    description = LongTextField(label="The commodity, and what the report covers", rows=2)
    every = choice("Issued", EVERY)
    weekday = choice("If weekly, on", {day: day.capitalize() for day in get_args(Weekday)})
    shows = Lines(
        forms.CharField(),
        label="Other reports' series to show",
        required=False,
        help_text="Optional, such as feedstocks. One code to a line, as in lng-eax.",
    )
    sections = {
        "": ("name", "code", "description"),
        "When it comes out": ("every", "weekday", "calendar", "time", "city"),
        "From other reports": ("shows",),
    }

    def __init__(self, data: Any, catalogue: Catalogue, **options: Any) -> None:
        super().__init__(data, **options)
        calendars = {code: each.name for code, each in catalogue.calendars.items()}
        self.fields["shows"].widget.attrs["rows"] = 2
        self.fields["code"] = _code_field()
        self.fields["calendar"] = choice("Holidays of", calendars)
        self.fields["time"] = _time_field("Due by")
        self.fields["city"] = choice("In", list(starting_values().closes))


class SeriesForm(StepForm):
    name = forms.CharField(label="Series' name", max_length=100)
    unit = forms.CharField(max_length=30, help_text="Such as €/t or USc/lb")
    description = LongTextField(label="Specification", required=False, rows=2)
    area = suggesting("Region", "areas", required=False)
    minimum = DecimalField(label="Smallest size", required=False)
    maximum = DecimalField(label="Largest size", required=False)
    size_unit = forms.CharField(label="Sizes are in", max_length=10, initial="t")
    periods = choice(
        "Priced for",
        {"": "The type's usual period", "months": "This month", "quarters": "This quarter"},
        required=False,
    )
    daily = forms.BooleanField(label="Assess it between issues too", required=False)
    origin = forms.CharField(label="List price: who posts it", max_length=200, required=False)
    based_on = suggesting("Product or contract price", "series", required=False)
    discount = DecimalField(label="Distributors' discount, %", required=False)
    feedstocks = Pairs(
        forms.CharField(),
        DecimalField(),
        label="Margin: feedstocks and their yields",
        required=False,
        help_text="One to a line, as in methanol-fob-nwe: 0.54",
    )
    sections = {
        "": ("name", "code", "price_type", "unit", "description"),
        "The market": ("area", "incoterm", "minimum", "maximum", "size_unit", "periods", "origin"),
        "Its close": ("time", "city", "daily"),
        "Only for a margin or a distribution indicator": ("based_on", "discount", "feedstocks"),
    }

    def __init__(self, data: Any, **options: Any) -> None:
        super().__init__(data, **options)
        values = starting_values()
        types = {code: each.name for code, each in values.price_types.items()}
        self.fields["feedstocks"].widget.attrs["rows"] = 2
        self.fields["code"] = _code_field()
        self.fields["price_type"] = choice("Price type", types | CALCULATED)
        self.fields["incoterm"] = choice("Incoterm", ("", *values.incoterms), required=False)
        self.fields["time"] = _time_field("Closes at")
        self.fields["city"] = choice("In", list(values.closes))

    def clean_discount(self) -> Decimal | None:
        discount = self.cleaned_data["discount"]
        needed = self.data.get("price_type") == DISTRIBUTION
        if needed and not (discount is not None and 0 <= discount < 100):
            raise forms.ValidationError("Give the discount, from 0 to under 100.")
        return discount

    def clean_feedstocks(self) -> dict[str, str]:
        if self.data.get("price_type") == MARGIN and not self.cleaned_data["feedstocks"]:
            raise forms.ValidationError("A margin needs at least one feedstock.")
        return self.cleaned_data["feedstocks"]
