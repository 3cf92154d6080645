from collections.abc import Iterable
from typing import Any

from django import forms

from common.forms import DecimalField, ParsedField
from tabular import cells


class PeriodField(ParsedField):
    parse = staticmethod(cells.parse_period)


class PriceField(DecimalField):
    """The unit is stated beside it, so a currency's sign could only be passed over."""

    def to_python(self, value: Any) -> Any:
        if value and cells.currency_of(str(value)):
            raise forms.ValidationError("Type the number alone, in the unit shown.")
        return super().to_python(value)


def text(*, required: bool = False, suggest: str = "", **options: Any) -> forms.CharField:
    attributes = {"autocomplete": "off"} | ({"list": suggest} if suggest else {})
    widget = forms.TextInput(attributes)
    return forms.CharField(required=required, max_length=200, widget=widget, **options)


def choice(choices: Iterable[tuple[str, Any]], **options: Any) -> forms.ChoiceField:
    """It starts blank, so that nothing is chosen by default."""
    return forms.ChoiceField(choices=[("", ""), *choices], **options)
