from collections.abc import Iterable
from typing import Any

from django import forms

from catalogue.definitions import Reference
from common.canonical import digest
from common.forms import DateField
from market_data.forms.fields import PeriodField, PriceField, text
from market_data.services.typed_prices import Typed


class DayForm(forms.Form):
    date = DateField()
    provider = text(help_text="Whom to credit in print.")
    queried = forms.CharField(required=False, widget=forms.HiddenInput)

    def confirms(self, moves: list[str]) -> bool:
        """Asks once. Sending the same figures again confirms them."""
        if not moves or self.cleaned_data["queried"] == digest(moves):
            return True
        self.data = dict(self.data.items()) | {"queried": digest(moves)}
        cure = "Nothing is stored yet. Correct it, or press Store again to confirm."
        self.add_error(None, f"A very large move: {'; '.join(moves)}. {cure}")
        return False


class GridForm(DayForm):
    """One price for each of several series."""

    provider = text(required=True, help_text="Whom to credit in print.")

    def __init__(self, *args: Any, series: Iterable[Reference], **options: Any) -> None:
        super().__init__(*args, **options)
        self.codes = []
        for each in series:
            self.codes.append(each.code)
            self.fields[f"price-{each.code}"] = _labelled(PriceField(required=False), each.name)

    def typed(self) -> list[Typed]:
        return [Typed(code, "", self.cleaned_data[f"price-{code}"]) for code in self.codes]


class CurveForm(DayForm):
    """A line for each of one series' periods."""

    def __init__(self, *args: Any, series: Reference, periods: list[str], **options: Any) -> None:
        super().__init__(*args, **options)
        if self.is_bound:  # the lines that were shown, whatever would be offered now
            sent = sum(name.startswith("price-") for name in self.data)
            periods = [self.data.get(f"period-{line}", "") for line in range(1, sent + 1)]
        self.code, self.count = series.code, len(periods)
        for line, period in enumerate(periods, 1):
            label = PeriodField(required=False, initial=period)
            self.fields[f"period-{line}"] = _labelled(label, f"Period {line}")
            self.fields[f"price-{line}"] = _labelled(PriceField(required=False), f"Price {line}")
            if period:  # so that Tab runs down the prices
                label.widget.attrs["tabindex"] = "-1"

    def lines(self) -> list[tuple[forms.BoundField, forms.BoundField]]:
        return [(self[f"period-{n}"], self[f"price-{n}"]) for n in range(1, self.count + 1)]

    def typed(self) -> list[Typed]:
        data = self.cleaned_data
        return [
            Typed(self.code, data[period.name] or "", data[price.name])
            for period, price in self.lines()
        ]


def _labelled(field: forms.Field, label: str) -> forms.Field:
    field.widget.attrs["aria-label"] = label
    return field
