"""A form field for each simple type. Each cleans to plain data."""

from typing import Any

from django import forms
from msgspec import inspect

from catalogue.editing.wording import SUGGESTED, help_for, label_of
from catalogue.files import as_yaml, from_yaml
from common.canonical import plain_data
from common.forms import DateField, DecimalField, IntegerField, TimeField
from common.refusals import Refusal

PROSE = ("description", "note")
MOST_ROWS = 16


class Lines(forms.CharField):
    def __init__(self, item: forms.Field, **options: Any) -> None:
        super().__init__(widget=forms.Textarea({"spellcheck": "false"}), **options)
        self.item = item

    def written(self, value: Any) -> str:
        return "\n".join(map(str, value or ()))

    def clean(self, value: Any) -> Any:
        lines = (line.strip() for line in super().clean(value).splitlines())
        return [self.read(line) for line in lines if line]

    def read(self, line: str) -> Any:
        return plain_data(self.item.clean(line))


class Pairs(Lines):
    def __init__(self, key: forms.Field, item: forms.Field, **options: Any) -> None:
        super().__init__(item, **options)
        self.key = key

    def written(self, value: Any) -> str:
        return "\n".join(f"{key}: {item}" for key, item in (value or {}).items())

    def clean(self, value: Any) -> Any:
        pairs = {}
        for key, item in super().clean(value):
            if key in pairs:
                raise forms.ValidationError(f"{key} is given twice.")
            pairs[key] = item
        return pairs

    def read(self, line: str) -> Any:
        key, _, item = (part.strip() for part in line.partition(":"))
        if not (key and item):
            raise forms.ValidationError(f"“{line}” needs something on each side of a colon.")
        return plain_data(self.key.clean(key)), super().read(item)


class Yaml(forms.CharField):
    def __init__(self, **options: Any) -> None:
        widget = forms.Textarea({"class": "code", "spellcheck": "false"})
        super().__init__(widget=widget, strip=False, **options)

    def written(self, value: Any) -> str:
        return as_yaml(value) if value else ""

    def clean(self, value: Any) -> Any:
        try:
            return from_yaml(super().clean(value))
        except Refusal as refusal:
            raise forms.ValidationError(str(refusal)) from None


def seen_field() -> forms.IntegerField:
    """The catalogue's version when the form was shown."""
    return forms.IntegerField(widget=forms.HiddenInput, min_value=1, max_value=2**31 - 1)


def field_for(name: str, kind: inspect.Type, value: Any) -> forms.Field:
    """Whatever has no simpler field is edited as YAML."""
    field = _simple(kind) or _several(kind) or Yaml()
    field.label, field.required, field.initial = label_of(name), False, value
    if isinstance(field, Lines | Yaml):
        field.initial = field.written(value)
        field.widget.attrs["rows"] = min(field.initial.count("\n") + 2, MOST_ROWS)
        field.help_text = "As YAML." if isinstance(field, Yaml) else help_for(name)
        return field
    field.help_text = help_for(name)
    if name in PROSE:
        field.widget = forms.Textarea({"rows": 2})
    elif name in SUGGESTED:
        field.widget.attrs |= {"list": SUGGESTED[name], "autocomplete": "off"}
    return field


def _simple(kind: inspect.Type) -> forms.Field | None:
    match kind:
        case inspect.BoolType():
            return forms.BooleanField()
        case inspect.IntType():
            return IntegerField()
        case inspect.DecimalType():
            return DecimalField()
        case inspect.DateType():
            return DateField()
        case inspect.TimeType():
            return TimeField()
        case inspect.StrType():
            return forms.CharField()
        case inspect.LiteralType(values=values):
            choices = [("", ""), *((each, each) for each in values)]
            return forms.ChoiceField(choices=choices)
    return None


def _several(kind: inspect.Type) -> forms.Field | None:
    match kind:
        case inspect.VarTupleType(item_type=each) | inspect.TupleType(item_types=(each, *_)):
            item = _simple(each)
            return Lines(item) if item else None
        case inspect.DictType(key_type=key_type, value_type=value_type):
            key, item = _simple(key_type), _simple(value_type)
            return Pairs(key, item) if key and item else None
    return None
