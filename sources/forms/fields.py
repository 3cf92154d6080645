from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile

from common.refusals import Refusal
from sources.models import Company, Handle
from sources.reading.files import LARGEST_FILE, MEGABYTE, File, check_size
from sources.selectors import companies_like, find_company, verified_handles


class CompanyField(forms.CharField):
    """A known company, by any of its names. The page supplies the list of suggestions."""

    def widget_attrs(self, widget: forms.Widget) -> dict[str, Any]:
        return {"list": "companies", "autocomplete": "off"}

    def clean(self, value: Any) -> Company | None:
        name = super().clean(value)
        company = find_company(name)
        if name and company is None:
            alike = " or ".join(map(str, companies_like(name)))
            cure = f"Did you mean {alike}?" if alike else "Add it under Sources first."
            raise forms.ValidationError(f"No company is called “{name}”. {cure}")
        return company


class HandleField(forms.ModelChoiceField):
    def __init__(self, **options: Any) -> None:
        super().__init__(verified_handles(), required=False, empty_label="None", **options)

    def label_from_instance(self, handle: Handle) -> str:
        return f"{handle.contact}, {handle.contact.company}: {handle}"


class FilesInput(forms.FileInput):
    allow_multiple_selected = True


class FilesField(forms.FileField):
    widget = FilesInput

    def __init__(self, **options: Any) -> None:
        super().__init__(help_text=f"Up to {LARGEST_FILE // MEGABYTE} MB each.", **options)

    def clean(self, data: Any, initial: Any = None) -> list[File]:
        self.validate(data)
        return [self._read(upload) for upload in data or ()]

    def _read(self, upload: UploadedFile) -> File:
        self.to_python(upload)
        try:
            check_size(str(upload.name), upload.size or 0)  # before it is read into memory
        except Refusal as refusal:
            raise forms.ValidationError(str(refusal)) from None
        return File(str(upload.name), upload.read())


class LinesField(forms.CharField):
    widget = forms.Textarea({"rows": 2})

    def clean(self, value: Any) -> list[str]:
        return super().clean(value).splitlines()


def first_field() -> forms.TextInput:
    return forms.TextInput({"autofocus": True, "autocomplete": "off"})
