"""Form fields that read the same spellings as files do, and the one way to show a refusal."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from django import forms
from django.contrib import messages
from django.forms.renderers import TemplatesSetting
from django.http import HttpRequest, QueryDict

from common.refusals import REFUSALS, Conflict, Refusal
from tabular import cells
from tabular.errors import TableError


class Renderer(TemplatesSetting):
    form_template_name = "parts/form.html"
    field_template_name = "parts/field.html"


class ParsedField(forms.CharField):
    parse: Callable[[str], Any]
    attributes: dict[str, str] = {}

    def to_python(self, value: Any) -> Any:
        text = super().to_python(value)
        try:
            return self.parse(text) if text else None
        except TableError as error:
            raise forms.ValidationError(str(error)) from None

    def widget_attrs(self, widget: forms.Widget) -> dict[str, Any]:
        return {"autocomplete": "off", **self.attributes}


class DecimalField(ParsedField):
    parse = staticmethod(cells.parse_decimal)
    attributes = {"class": "number", "inputmode": "decimal"}


class DateField(ParsedField):
    parse = staticmethod(cells.parse_date)
    attributes = {"placeholder": "yyyy-mm-dd"}


class DateTimeField(ParsedField):
    """Naive unless an offset was typed: the service knows which zone is meant."""

    parse = staticmethod(cells.parse_datetime)
    attributes = {"placeholder": "yyyy-mm-dd hh:mm"}


class IntegerField(ParsedField):
    parse = staticmethod(cells.parse_integer)
    attributes = {"class": "number", "inputmode": "numeric"}


class TimeField(ParsedField):
    parse = staticmethod(cells.parse_time)

    def widget_attrs(self, widget: forms.Widget) -> dict[str, Any]:
        return {"placeholder": "hh:mm", **super().widget_attrs(widget), **widget.attrs}


class LongTextField(forms.CharField):
    def __init__(self, *, rows: int = 3, max_length: int = 20_000, **options: Any) -> None:
        super().__init__(widget=forms.Textarea({"rows": rows}), max_length=max_length, **options)


class VersionedForm(forms.Form):
    version = forms.IntegerField(widget=forms.HiddenInput, min_value=0)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for field in self.fields.values():
            # So that after a conflict we know which fields this person changed.
            field.show_hidden_initial = not (
                field.widget.is_hidden or field.widget.needs_multipart_form
            )


def _catch_up(form: forms.BaseForm, version: int) -> None:
    """Keeps what they changed, and takes the rest from the record as it now stands."""
    data = QueryDict(mutable=True)
    data.update(form.data)
    for field in (each for each in form if each.field.show_hidden_initial):
        now = field.field.prepare_value(field.initial)
        values = [
            str(each) for each in (now if isinstance(now, list) else [now]) if each is not None
        ]
        if field.name not in form.changed_data:
            data.setlist(field.html_name, values)
        data.setlist(field.html_initial_name, values)
    data[form.add_prefix("version")] = str(version)
    form.data = data


@contextmanager
def refusal_on(form: forms.BaseForm) -> Iterator[None]:
    """Puts a service's refusal on the form, which keeps what was typed."""
    try:
        yield
    except REFUSALS as error:
        field = getattr(error, "field", None)
        form.add_error(field if field in form.fields else None, str(error))
        if isinstance(error, Conflict) and error.version is not None:
            # They have now been shown the other change, and may send theirs again.
            _catch_up(form, error.version)


@contextmanager
def refusal_as_message(request: HttpRequest) -> Iterator[None]:
    """For a button with no form to return to."""
    try:
        yield
    except REFUSALS as error:
        messages.error(request, str(error))


def pressed(request: HttpRequest, *buttons: str) -> str:
    """For a form with a choice of buttons, where no choice may be made by default."""
    for name in buttons:
        if name in request.POST:
            return name
    raise Refusal("Use one of the page's buttons.")
