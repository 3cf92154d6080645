"""The form on which a reporter accepts or moves each period's proposal."""

from decimal import Decimal
from typing import Any

from django import forms
from django.http import QueryDict

from assessments.board.figures import figures_of
from assessments.day import decisions_of
from assessments.market import Market
from common.templatetags.desk import price
from common.wording import period_name
from methodology.inputs import Decision
from methodology.numbers import mean, round_price
from methodology.outcome import Value
from methodology.rules import Rules
from methodology.units import places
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
        self.figures = _typed_figures(market.series.rules)
        earlier = decisions_of(market.assessment) if market.assessment else {}
        for proposal in self.proposals:
            label, name = proposal.period, period_name(proposal.period)
            decided = earlier.get(label)
            for figure in self.figures:
                attributes = _named(f"{name} {figure}") | {"class": "number", "size": 7}
                self.fields[f"{figure}-{label}"] = AssessedValueField(
                    initial=price(getattr(decided or proposal, figure)),
                    widget=forms.TextInput(attributes),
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
            {"figure": figure, "fields": [self[name] for name in self._names(figure.value)]}
            for figure in figures_of(self.market)
        ]

    def lacks_a_bid(self) -> bool:
        return any(proposal.best_bid is None for proposal in self.proposals)

    def decisions(self) -> dict[str, Decision]:
        decisions = {}
        for proposal in self.proposals:
            typed = self._decision(proposal)
            if typed != Decision(proposal.value, proposal.key, "", proposal.low, proposal.high):
                decisions[proposal.period] = typed
        return decisions

    def _decision(self, proposal: Value) -> Decision:
        value, low, high, key, reason = (
            self.cleaned_data.get(f"{name}-{proposal.period}")
            for name in ("value", "low", "high", "key", "reason")
        )
        if "value" not in self.figures and low is not None and high is not None:
            # The proposal's midpoint was taken before its ends were rounded.
            unmoved = (low, high) == (proposal.low, proposal.high)
            midpoint = round_price(mean([low, high]), places(self.market.series.unit))
            value = proposal.value if unmoved else midpoint
        return Decision(value, None if value is None else key or None, reason or "", low, high)

    def _names(self, value: Value) -> list[str]:
        names = () if value.derived else (*self.figures, "key", "reason")
        return [f"{name}-{value.period}" for name in names]

    def caught_up(self) -> "DecisionForm":
        """After a conflict: the present proposals, with only the moves that the reporter typed."""
        fresh = DecisionForm(self.market)
        for proposal in self.proposals:
            if self.data.get(f"reason-{proposal.period}"):
                names = self._names(proposal)
                fresh.initial = {**fresh.initial, **{name: self.data.get(name) for name in names}}
        return fresh


def _typed_figures(rules: Rules) -> tuple[str, ...]:
    if not rules.has_range:
        return ("value",)
    return ("low", "high", "value") if rules.value_from_deals else ("low", "high")


def _named(label: str) -> dict[str, Any]:
    return {"aria-label": label, "autocomplete": "off"}
