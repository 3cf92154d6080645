import re
from typing import Any

from django import forms

from market_data.forms.fields import choice, text
from tabular import limits

ORDERS = [("dmy", "1 February"), ("mdy", "2 January"), ("ymd", "Year first")]
# The readers name a command's options. On a page, each is one of these fields.
FLAG = re.compile(r"(?:--create and )?--(sheet|column|date-order|decimal-mark|series|create|unit)")


class ImportForm(forms.Form):
    file = forms.FileField(required=False, help_text="CSV, TSV, XLS, XLSX, ODS or zip.")
    cells = forms.CharField(
        required=False,
        strip=False,
        label="Or paste cells, with their headings",
        widget=forms.Textarea({"rows": 5, "wrap": "off", "spellcheck": "false"}),
    )
    sheet = text()
    decimal_mark = choice([(".", "Point: 1.5"), (",", "Comma: 1,5")], required=False)

    always_shown: tuple[str, ...] = ()
    reading: tuple[str, ...] = ("sheet", "decimal_mark")
    asked_for: frozenset[str] = frozenset()

    def clean(self) -> dict[str, Any]:
        file, pasted = self.cleaned_data.get("file"), self.cleaned_data.get("cells", "").strip()
        if file and pasted:
            raise forms.ValidationError("Give a file or pasted cells, not both.")
        if not (file or pasted or self.errors):
            raise forms.ValidationError("Choose a file, or paste some cells.")
        if file and file.size > limits.FILE_BYTES:
            raise forms.ValidationError(f"Split the file: {limits.FILE_BYTES // limits.MB} MB fit.")
        return self.cleaned_data

    def content(self) -> tuple[bytes, str]:
        """What was sent, and where it came from."""
        if file := self.cleaned_data["file"]:
            return file.read(), file.name
        return self.cleaned_data["cells"].encode(), "pasted cells"

    def reading_options(self) -> dict[str, Any]:
        return {name: self.cleaned_data[name] or None for name in self.reading}

    def refuse(self, message: str) -> None:
        """Shows a refusal in the page's own words, with the options that it asks for."""

        def as_field(flag: re.Match[str]) -> str:
            name = "unit" if flag[1] == "create" else flag[1].replace("-", "_")
            self.asked_for |= {name}
            return f"“{self[name].label}”" if name in self.fields else flag[0]

        self.add_error(None, FLAG.sub(as_field, message))

    def options(self) -> dict[str, list[forms.BoundField]]:
        groups: dict[str, list[forms.BoundField]] = {"shown": [], "tucked": []}
        for field in self:
            if field.name not in ("file", "cells"):
                wanted = field.name in (*self.always_shown, *self.asked_for) or field.value()
                groups["shown" if wanted else "tucked"].append(field)
        return groups


class PriceImportForm(ImportForm):
    series = text(suggest="series", help_text="If the file names none.")
    provider = text(help_text="Whom to credit in print.")
    column = text(help_text="The one that holds the price.")
    date_order = choice(ORDERS, required=False, help_text="How to read 01/02/2017.")
    unit = text(label="Unit of a new series", help_text="An editor can add one: $/bbl.")

    field_order = ["series", "provider"]
    always_shown = ("series", "provider")
    reading = (*ImportForm.reading, "column", "date_order")
