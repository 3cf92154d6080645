"""The form on which a reporter accepts or moves each period's proposal."""

from decimal import Decimal
from typing import Any

from django import forms
from django.http import QueryDict

from assessments.day import decisions_of
from assessments.figures import figures_of
from assessments.market import Market
from common.templatetags.desk import price
from common.wording import period_name
from methodology.inputs import Decision
from tabular.cells import parse_decimal
from tabular.errors import TableError


class AssessedValueField(forms.CharField):
    """n/a has to be typed, so that a cleared field is never taken for it."""

    def clean(self, value: Any) -> Decimal | None:
        text = super().clean(value)
        try:
            return None if text.lower() == "n/a" else parse_decimal(text)
        except TableError as error:
            raise forms.ValidationError(str(error)) from None


class DecisionForm(forms.Form):
    seen = forms.CharField(widget=forms.HiddenInput)

    def __init__(self, market: Market, data: QueryDict | None = None) -> None:
        super().__init__(data, initial={"seen": market.seen_by_reporter})
        self.market = market
        self.proposals = [each for each in market.outcome.proposals if not each.derived]
        earlier = decisions_of(market.assessment) if market.assessment else {}
        for proposal in self.proposals:
            label, name = proposal.period, period_name(proposal.period)
            decided = earlier.get(label)
            self.fields[f"value-{label}"] = AssessedValueField(
                initial=price((decided or proposal).value),
                widget=forms.TextInput(_named(f"{name} value") | {"class": "number", "size": 7}),
            )
            self.fields[f"key-{label}"] = forms.ChoiceField(
                initial=(decided or proposal).key,
                required=False,
                choices=[(key, key) for key in "TBSIF"],
                widget=forms.Select(_named(f"{name} key")),
            )
            if proposal.key is None and decided is None:
                self.fields[f"key-{label}"].initial = "F"
            self.fields[f"reason-{label}"] = forms.CharField(
                initial=decided.reason if decided else "",
                required=False,
                max_length=2000,
                widget=forms.TextInput(_named(f"{name} reason") | {"placeholder": "Why it moves"}),
            )

    def lines(self) -> list[dict[str, Any]]:
        return [
            {"figure": figure}
            | {
                name: self[f"{name}-{figure.value.period}"]
                for name in ("value", "key", "reason")
                if not figure.value.derived
            }
            for figure in figures_of(self.market)
        ]

    def decisions(self) -> dict[str, Decision]:
        decisions = {}
        for proposal in self.proposals:
            value, key, reason = (
                self.cleaned_data[f"{name}-{proposal.period}"]
                for name in ("value", "key", "reason")
            )
            key = None if value is None else key or None
            if reason or (value, key) != (proposal.value, proposal.key):
                decisions[proposal.period] = Decision(value, key, reason)
        return decisions

    def caught_up(self) -> "DecisionForm":
        """After a conflict: the present proposals, with only the moves that the reporter typed."""
        fresh = DecisionForm(self.market)
        for proposal in self.proposals:
            if self.data.get(f"reason-{proposal.period}"):
                names = (f"{name}-{proposal.period}" for name in ("value", "key", "reason"))
                fresh.initial = {**fresh.initial, **{name: self.data.get(name) for name in names}}
        return fresh


def _named(label: str) -> dict[str, Any]:
    return {"aria-label": label, "autocomplete": "off"}
