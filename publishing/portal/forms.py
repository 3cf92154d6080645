"""The questions that the portal's pages take in their addresses."""

import re
from collections.abc import Iterable
from datetime import date, timedelta
from typing import Any

from django import forms

from common import forms as common
from common.refusals import Refusal
from market_data.front import delivery, period_order
from market_data.price_query import parse_as_of
from publishing.entitlements import Reader
from publishing.portal.lines import FRONT, FRONT_MONTH, ROLLING, is_month, period_label
from tabular import cells
from tabular.errors import TableError

YEAR = timedelta(days=366)
FIRST, LAST = date(1900, 1, 1), date(2199, 12, 31)
MOST_CURVES = 6


def _in_range(day: date) -> None:
    if not FIRST <= day <= LAST:
        raise forms.ValidationError(f"Give a date from {FIRST.year} to {LAST.year}.")


def _date(label: str) -> common.DateField:
    return common.DateField(required=False, label=label, validators=[_in_range])


class PeriodField(common.ParsedField):
    widget = forms.Select

    def __init__(self, **options: Any) -> None:
        super().__init__(required=False, max_length=30, **options)

    @staticmethod
    def parse(text: str) -> str:
        return text if text in ROLLING else cells.parse_period(text)

    def clean(self, value: Any) -> str:
        return super().clean(value) or FRONT


class MonthField(common.ParsedField):
    attributes = {"placeholder": "yyyy-mm"}

    @staticmethod
    def parse(text: str) -> tuple[date, date]:
        month = delivery(cells.parse_period(text))
        if month is None or month.kind != "month" or not FIRST <= month.start <= LAST:
            raise TableError(f"“{text}” is not a month. Write one such as 2027-03.")
        return month.start, month.end


class AsOfField(common.ParsedField):
    parse = staticmethod(parse_as_of)
    attributes = {"placeholder": "yyyy-mm-dd hh:mm"}

    def validate(self, value: Any) -> None:
        if value:
            _in_range(value.date())


class DatesField(common.ParsedField):
    @staticmethod
    def parse(text: str) -> list[date]:
        parts = filter(str.strip, re.split("[,;]", text))
        dates = list(dict.fromkeys(cells.parse_date(each.strip()) for each in parts))
        if len(dates) > MOST_CURVES:
            raise TableError(f"Give at most {MOST_CURVES} dates.")
        return dates


class Question(forms.Form):
    def offer_periods(self, labels: Iterable[str], field: str = "period") -> None:
        """A rolling window has a new label every day, so it is followed only as the front."""
        fixed = {label for label in labels if "/" not in label} | {self.data.get(field, "")}
        has_months = any(each == FRONT_MONTH or is_month(each) for each in fixed)
        months = [FRONT_MONTH] if has_months else []
        offered = [FRONT, *months, *sorted(fixed - ROLLING.keys(), key=period_order)]
        self.fields[field].widget.choices = [(each, period_label(each)) for each in offered]

    def offer_units(self, units: list[str]) -> None:
        self.fields["unit"].choices = [(unit, unit) for unit in units]  # type: ignore[attr-defined]


def _unit() -> forms.ChoiceField:
    refusal = "The desk has no factor that converts these prices to %(value)s."
    return forms.ChoiceField(required=False, error_messages={"invalid_choice": refusal})


class RangeForm(Question):
    most_years = 11

    period = PeriodField()
    start = _date("From")
    end = _date("To")

    def dates(self, latest: date) -> tuple[date, date]:
        """A year up to the latest price, unless they say."""
        start, end = self.cleaned_data["start"], self.cleaned_data["end"]
        end = end or max(latest, start or latest)
        return self._checked(start or end - YEAR, end)

    def _checked(self, start: date, end: date) -> tuple[date, date]:
        if end < start:
            raise Refusal(f"The range ends on {end}, before it starts on {start}.", field="end")
        if end - start > self.most_years * YEAR:
            raise Refusal(f"Choose at most {self.most_years} years at a time.", field="start")
        return start, end


class HistoryForm(RangeForm):
    unit = _unit()


class SpreadForm(RangeForm):
    other = forms.CharField(
        required=False,
        label="Less this series",
        max_length=200,
        widget=forms.TextInput({"list": "all-series", "autocomplete": "off"}),
    )
    other_period = PeriodField(label="Its period")
    unit = _unit()

    field_order = ["period", "other", "other_period"]


class CurvesForm(Question):
    dates = DatesField(required=False, max_length=200, help_text="Up to six, with commas between.")
    unit = _unit()


class SettlementForm(RangeForm):
    most_years = 3

    month = MonthField(required=False, label="Pricing month")
    as_of = AsOfField(required=False, label="As of (UTC)")

    field_order = ["period", "month"]

    def dates(self, latest: date) -> tuple[date, date]:
        """The month of the latest price, unless they say."""
        start, end, month = (self.cleaned_data[name] for name in ("start", "end", "month"))
        if not start and not end:
            return month or MonthField.parse(f"{latest:%Y-%m}")
        if month:
            raise Refusal("Give a month or two dates, not both.", field="month")
        if not start or not end:
            raise Refusal("Give both ends of the window.", field="end" if start else "start")
        return self._checked(start, end)


def report_choices(reader: Reader) -> list[tuple[str, str]]:
    return [("", "All reports"), *((each.code, each.name) for each in reader.reports())]


class ArchiveForm(forms.Form):
    report = forms.ChoiceField(required=False)
    month = MonthField(required=False, widget=forms.Select)


class SearchForm(forms.Form):
    q = forms.CharField(
        required=False, max_length=200, label="Words", widget=forms.SearchInput({"data-key": "/"})
    )
    report = forms.ChoiceField(required=False)
    until = _date("Commentary up to")


class WatchForm(forms.Form):
    series = forms.CharField(max_length=100)
    period = forms.CharField(max_length=30, required=False)
    remove = forms.BooleanField(required=False)
