from django import forms

from catalogue.book import Catalogue
from common.forms import (
    DateField,
    DateTimeField,
    DecimalField,
    IntegerField,
    LongTextField,
    VersionedForm,
)
from market_data.forms.fields import PriceField, choice, text
from market_data.models import TankState, TenderSide, TenderStatus, Terms

PRINTED = "Printed as typed."


class ReasonForm(forms.Form):
    reason = LongTextField(rows=2, help_text="For the audit trail. It is not printed.")


class VersionedReasonForm(ReasonForm, VersionedForm):
    pass


class TenderForm(forms.Form):
    issuer = text(required=True, help_text=PRINTED)
    side = choice(TenderSide.choices, label="To buy or sell")
    terms = choice(Terms.choices)
    cargoes = IntegerField(required=False)
    port = text(suggest="ports")
    delivery_start = DateField(label="Delivery from")
    delivery_end = DateField(label="Delivery to")
    closing_date = DateField(required=False)
    status = forms.ChoiceField(choices=TenderStatus.choices)
    note = text(help_text=PRINTED)


class AmendTenderForm(VersionedReasonForm, TenderForm):
    pass


class AwardForm(VersionedForm):
    series = forms.ChoiceField(label="Market")
    port = text(suggest="ports", help_text="Blank is the basis port.")
    delivery_start = DateField(label="Delivery from", help_text="Of this cargo.")
    delivery_end = DateField(label="Delivery to")
    winner = text()
    winner_confirmed = forms.BooleanField(required=False)
    price = PriceField(required=False, help_text="Blank if not known.")
    price_confirmed = forms.BooleanField(required=False)
    unit = text(help_text="Blank is the market's.")
    basis = text(help_text="For a premium or a slope: ttf:2017-03.")
    volume = DecimalField(required=False)
    volume_unit = text()
    source = text(required=True, help_text="The company that told the desk.")
    time = DateTimeField(label="Awarded at", help_text="In the market's zone, or with an offset.")

    def offer_markets(self, catalogue: Catalogue) -> "AwardForm":
        markets = sorted((series.name, code) for code, series in catalogue.live_markets.items())
        choices = [("", ""), *((code, name) for name, code in markets)]
        self.fields["series"].choices = choices  # type: ignore[attr-defined]
        return self


class AmendAwardForm(ReasonForm, AwardForm):
    pass


class VesselForm(forms.Form):
    name = text(required=True)
    imo = text(label="IMO number")
    capacity = IntegerField(required=False, label="Size, m³")
    built = IntegerField(required=False, label="Year built")
    owner = text()
    builder = text()
    type = text()
    propulsion = text()
    containment = text()


class EditVesselForm(VersionedForm, VesselForm):
    pass


class OpeningForm(forms.Form):
    controller = text(required=True, label="Controlling company", help_text=PRINTED)
    location = text(suggest="ports")
    start_date = DateField(label="Open from")
    end_date = DateField(label="Open until", required=False)
    duration = text(label="How long", help_text="Blank counts the days between the dates.")
    tank_state = choice(TankState.choices, required=False)


class EditOpeningForm(VersionedForm, OpeningForm):
    pass


class ClearanceForm(VersionedForm):
    grounds = LongTextField(rows=2, help_text="Who agreed and how, or where it is already public.")
