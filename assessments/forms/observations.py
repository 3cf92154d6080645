from collections.abc import Iterable
from contextlib import suppress
from datetime import datetime
from decimal import Decimal
from typing import Any
from zoneinfo import ZoneInfo

from django import forms
from django.utils import timezone

from assessments.services.capture import THIS_CALL
from catalogue.book import Catalogue
from catalogue.definitions import Assessed, Reference
from common import forms as common
from common.templatetags.desk import place
from common.wording import period_name
from market_data.cleaning import last_at
from market_data.details import FIELDS, Details
from market_data.models import Kind, Observation
from methodology.reasons import ADJUSTED_FOR, FLAGS
from sources.models import Communication
from tabular.cells import currency_of, parse_time
from tabular.errors import TableError


def _text(label: str | None = None, *, help_text: str = "", **attributes: str) -> forms.CharField:
    widget = forms.TextInput({"autocomplete": "off", **attributes})
    return forms.CharField(label=label, required=False, help_text=help_text, widget=widget)


def _yes_no(help_text: str) -> forms.NullBooleanField:
    choices = [("unknown", "—"), ("true", "Yes"), ("false", "No")]
    widget = forms.NullBooleanSelect()
    widget.choices = choices
    return forms.NullBooleanField(widget=widget, help_text=help_text)


class RecentTimeField(common.DateTimeField):
    """Takes a time of day alone too, as the last time that the market's clocks showed it."""

    attributes = {"placeholder": "[yyyy-mm-dd] hh:mm"}
    zone = "UTC"

    def to_python(self, value: Any) -> Any:
        with suppress(TableError):
            return last_at(parse_time(value or ""), self.zone, timezone.now())
        return super().to_python(value)


def _set_zone(form: forms.Form, zone: str) -> None:
    for field in form.fields.values():
        if isinstance(field, RecentTimeField):
            field.zone = zone


class ObservationForm(forms.Form):
    series = forms.ChoiceField(label="Market")
    kind = forms.ChoiceField(choices=Kind.choices)
    period = forms.CharField(required=False, widget=forms.Select)
    price = common.DecimalField()
    as_premium = forms.BooleanField(required=False, label="A premium")
    source = _text(list="companies")
    contact = _text(list="contacts")
    firm = _yes_no("If not, a quote is an indication.")
    confirmed = _yes_no("If not, a deal is left out.")
    buyer = _text(list="companies")
    seller = _text(list="companies")

    checked_with = _text("Cross-checked with", list="companies")
    delivery_start = common.DateField(required=False)
    delivery_end = common.DateField(required=False)
    retimed = forms.BooleanField(
        required=False,
        label="Count in the period chosen",
        help_text="Otherwise the dates decide. Needs an adjustment.",
    )
    volume = common.DecimalField(required=False)
    volume_unit = _text(placeholder="the market's")
    port = _text(placeholder="the basis port", list="ports")
    unit = _text("Price unit", placeholder="the market's, or %")
    basis = _text(placeholder="ttf:2027-03")
    dollar_price = common.DecimalField(required=False, label="Also in dollars")
    time: forms.Field = RecentTimeField(required=False)
    received: forms.Field = RecentTimeField(required=False)
    withdrawn: forms.Field = RecentTimeField(required=False)
    adjustment = common.DecimalField(required=False, help_text="Added to the price. Needs a note.")
    adjusted_for = forms.ChoiceField(
        required=False,
        choices=[("", "—"), *((each, each.capitalize()) for each in ADJUSTED_FOR)],
        help_text="The rationale gives this and the amount, and never the note.",
    )
    charter_days = common.IntegerField(required=False)
    built = common.IntegerField(required=False, label="Year built")
    wobbe = common.DecimalField(required=False, label="Wobbe index")
    flags = forms.MultipleChoiceField(
        required=False,
        choices=[(flag, flag) for flag in FLAGS],
        widget=forms.CheckboxSelectMultiple,
    )
    note = common.LongTextField(required=False, rows=2)

    AT_HAND = (
        "series",
        "kind",
        "period",
        "price",
        "source",
        "contact",
        "firm",
        "checked_with",
        "confirmed",
        "buyer",
        "seller",
    )

    PARTICULARS = ("port", "charter_days", "built", "wobbe")  # which only some markets use

    def offer(self, catalogue: Catalogue, market: Assessed, periods: Iterable[str]) -> None:
        self._catalogue, self._rules = catalogue, market.rules
        self._fit_to_market()
        zone = catalogue.regions[market.region].close.zone
        _set_zone(self, zone)
        blank = "" if self.fields["time"].required else " Blank is now."
        self.fields["time"].help_text = f"All times are {place(zone)} time.{blank}"
        series = self.fields["series"]
        assert isinstance(series, forms.ChoiceField)
        series.choices = [(code, each.name) for code, each in catalogue.live_markets.items()]
        named = [(label, period_name(label)) for label in dict.fromkeys(filter(None, periods))]
        self.fields["period"].widget.choices = [*named, ("", "By delivery dates")]

    def _fit_to_market(self) -> None:
        if not self._rules.basis_port:
            self.fields["port"].widget.attrs["placeholder"] = "any that it lists"
        if self._rules.premium_to:
            basis = self._catalogue.series[self._rules.premium_to]
            is_future = isinstance(basis, Reference) and basis.futures is not None
            field = self.fields["as_premium"]
            field.label = f"The price is a premium to {basis.name}"
            if is_future:
                field.help_text = "The front month, unless the basis names another."
                field.initial = "price" not in self.initial  # an amendment shows its own basis

    def priced_as(self) -> list[forms.BoundField]:
        return [self["as_premium"]] if self._rules.premium_to else []

    def particulars(self) -> list[forms.BoundField]:
        used: set[str] = {*self._rules.specification}
        if self._rules.basis_port or self._rules.ports:
            used.add("port")
        return [self[name] for name in self.PARTICULARS if name in used or self[name].value()]

    def at_hand(self) -> list[forms.BoundField]:
        return [self[name] for name in self.AT_HAND]

    def further(self) -> list[forms.BoundField]:
        names = {*FIELDS, "retimed"} - {*self.AT_HAND, *self.PARTICULARS}
        return [field for field in self if field.name in names]

    def further_in_use(self) -> bool:
        return any(field.errors or field.value() for field in self.further() + self.particulars())

    def details(self) -> Details:
        values = {name: self.cleaned_data[name] for name in FIELDS}
        values["flags"] = " ".join(values["flags"])
        if values["delivery_start"] and not self.cleaned_data["retimed"]:
            values["period"] = ""  # the list always shows one, which nobody may have chosen
        if self.cleaned_data["as_premium"] and not values["basis"]:
            values["basis"] = self._catalogue.assessed[values["series"]].rules.premium_to or ""
        return Details(**values, currency=currency_of(self["price"].data))


class CaptureForm(ObservationForm):
    key = forms.CharField(widget=forms.HiddenInput, required=False, max_length=100)
    origin = forms.CharField(label="Heard on", required=False, widget=forms.Select)
    ongoing = forms.ModelChoiceField(
        Communication.objects.all(), widget=forms.HiddenInput, required=False
    )
    confirms = forms.ModelChoiceField(
        Observation.objects.all(), widget=forms.HiddenInput, required=False
    )

    def at_hand(self) -> list[forms.BoundField]:
        return [*super().at_hand(), self["origin"]]

    def offer_entries(self, labels: dict[int, str]) -> None:
        fixed = [(THIS_CALL, "This call, which is logged"), ("", "Nothing in the log")]
        self.fields["origin"].widget.choices = [*fixed, *labels.items()]

    def clean_origin(self) -> Communication | str | None:
        chosen = self.cleaned_data["origin"]
        if chosen == THIS_CALL:
            return chosen
        return forms.ModelChoiceField(Communication.objects.all(), required=False).clean(chosen)


class AmendForm(common.VersionedForm, ObservationForm):
    # Each needs its date, or a time alone would move an old observation to today.
    time = common.DateTimeField()
    received = common.DateTimeField(required=False)
    withdrawn = common.DateTimeField(required=False)
    reason = common.LongTextField(rows=2, label="Reason for the amendment")

    def details(self) -> Details:
        """A time that was left as shown keeps the fractions of a second that were not."""
        for name in ("time", "received", "withdrawn"):
            if self[name].data == self.initial.get(name):
                self.cleaned_data[name] = self.initial.get(f"exact_{name}")
        return super().details()


def amend_initial(details: Details, zone: str) -> dict[str, Any]:
    initial = details.stated() | {"flags": details.flags.split()}
    initial["retimed"] = bool(details.period and details.delivery_start)
    for name, value in list(initial.items()):
        if isinstance(value, datetime):
            initial[name] = f"{value.astimezone(ZoneInfo(zone)):%Y-%m-%d %H:%M:%S}"
            initial[f"exact_{name}"] = value
        elif isinstance(value, Decimal):
            initial[name] = format(value, "f")
    return initial


class VoidForm(common.VersionedForm):
    reason = common.LongTextField(rows=2)


class WithdrawForm(VoidForm):
    withdrawn = RecentTimeField(required=False)

    def in_zone(self, zone: str) -> None:
        _set_zone(self, zone)
        self.fields["withdrawn"].help_text = f"{place(zone)} time. Blank is now."
