from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import Any

from django import forms

from assessments.contracts.histories import read_history, stored_history
from assessments.contracts.trial import BASE
from catalogue.book import Catalogue
from catalogue.definitions import Reference
from common.forms import DecimalField, LongTextField, VersionedForm
from common.refusals import Refusal
from market_data.forms.imports import ORDERS
from methodology.contracts.monthly import Months
from methodology.contracts.terms import Indexation
from methodology.numbers import plain
from methodology.periods import month_label, parse_period
from tabular import limits

MOST_FUELS = 5
FUEL_FIELDS = ("series", "structure", "efficiency", "forward", "proxy")


class FitForm(forms.Form):
    """The history and its fuels, then the adjustments. Each press sends it all, and fits afresh."""

    history = forms.ChoiceField(required=False, label="A stored series")
    file = forms.FileField(required=False, label="Or a file", help_text="One price a month.")
    column = forms.CharField(required=False, help_text="If the file has several prices.")
    date_order = forms.ChoiceField(
        required=False, choices=[("", ""), *ORDERS], help_text="How to read 01/02/2017."
    )
    cells = LongTextField(required=False, label="Or pasted cells, with headings", max_length=99_999)
    origin = forms.CharField(required=False, widget=forms.HiddenInput)
    base = DecimalField(required=False, label="Adjusted base")
    reason = LongTextField(required=False, rows=2, label="Reason for any adjustment")
    start = forms.CharField(required=False, label="First delivery month", help_text="As 2017-03.")

    def __init__(
        self, *args: Any, catalogue: Catalogue, fuels: Sequence[Indexation], **options: Any
    ) -> None:
        super().__init__(*args, **options)
        self.catalogue = catalogue
        references = [each for each in catalogue.series.values() if isinstance(each, Reference)]
        choices = [
            ("", ""),
            *((s.code, f"{s.name}, {s.unit}") for s in references if not s.currency),
        ]
        self.fields["history"].choices = choices  # type: ignore[attr-defined]
        for row in range(MOST_FUELS):
            self._add_row(row, choices)
        for row, fuel in enumerate(fuels):
            self.initial.update({f"{name}_{row}": getattr(fuel, name) for name in FUEL_FIELDS})

    def _add_row(self, row: int, choices: list[tuple[str, str]]) -> None:
        fields = {
            "series": forms.ChoiceField(required=False, choices=choices),
            "structure": forms.CharField(required=False, widget=forms.TextInput({"size": 4})),
            "efficiency": DecimalField(required=False),
            "forward": forms.ChoiceField(required=False, choices=[("", "Itself"), *choices[1:]]),
            "proxy": forms.BooleanField(required=False),
            "weight": DecimalField(required=False),
        }
        for name, field in fields.items():
            field.label = field.widget.attrs["aria-label"] = f"Fuel {row + 1}: {name}"
            self.fields[f"{name}_{row}"] = field

    def fuel_rows(self) -> list[list[forms.BoundField]]:
        return [[self[f"{name}_{row}"] for name in FUEL_FIELDS] for row in range(MOST_FUELS)]

    def term_fields(self) -> list[forms.BoundField]:
        self.fields["base"].widget.attrs["aria-label"] = "Adjusted base"
        return [self["base"], *(self[f"weight_{row}"] for row in self._rows())]

    def typed_adjustments(self) -> list[forms.BoundField]:
        """To keep on a page that has no fit to show them beside."""
        names = ["base", *(f"weight_{row}" for row in range(MOST_FUELS)), "reason"]
        return [self[name] for name in names if self[name].value()]

    def _rows(self) -> list[int]:
        return [row for row in range(MOST_FUELS) if self.cleaned_data[f"series_{row}"]]

    def fuels(self) -> list[Indexation]:
        rows = ({n: self.cleaned_data[f"{n}_{row}"] for n in FUEL_FIELDS} for row in self._rows())
        return [Indexation(**{n: v for n, v in row.items() if v is not None}) for row in rows]

    def adjustments(self) -> dict[str, Decimal]:
        data = self.cleaned_data
        typed = {data[f"series_{row}"]: data[f"weight_{row}"] for row in self._rows()}
        return {term: v for term, v in (typed | {BASE: data["base"]}).items() if v is not None}

    def start_date(self) -> date:
        try:
            period = parse_period(self.cleaned_data["start"])
        except ValueError:
            period = None
        if period is None or period.kind != "month":
            raise Refusal("Give the first delivery month, as in 2017-03.", field="start")
        return period.start

    def read(self, unit: str) -> tuple[Months, str]:
        """The history, and where it came from."""
        data = self.cleaned_data
        if data["file"]:
            return self._read_file(unit)
        if bool(data["cells"]) == bool(data["history"]):
            raise Refusal("Give one history: a stored series, a file or pasted cells.")
        if data["history"]:
            return stored_history(self.catalogue, data["history"], unit), data["history"]
        return self._parsed(data["cells"].encode(), unit), data["origin"] or "pasted cells"

    def _read_file(self, unit: str) -> tuple[Months, str]:
        """A browser sends a file once, so its months are kept on the form as cells."""
        file = self.cleaned_data["file"]
        if file.size > limits.FILE_BYTES:
            raise Refusal(limits.too_large(), field="file")
        history = self._parsed(file.read(), unit)
        lines = (f"{month_label(month)},{plain(value)}" for month, value in history.items())
        kept = {"cells": "\n".join(["month,value", *lines]), "origin": file.name}
        self.data = dict(self.data.items()) | kept | {"history": "", "column": ""}
        return history, file.name

    def _parsed(self, content: bytes, unit: str) -> Months:
        options = {name: self.cleaned_data[name] or None for name in ("column", "date_order")}
        return read_history(content, unit=unit, **options)


class DecisionForm(VersionedForm):
    reason = LongTextField(required=False, rows=2, help_text="Needed to decline or withdraw it.")
