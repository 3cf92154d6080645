import re
from typing import Any

from django import forms

from common.canonical import digest
from market_data.forms.fields import choice, text
from market_data.importing import habits
from market_data.importing.kinds import KINDS, Options, TableKind
from tabular import limits
from tabular.matching import IGNORE, Outline
from tabular.sheet import cell_at

ORDERS = [("dmy", "1 February"), ("mdy", "2 January"), ("ymd", "Year first")]
# The readers name a command's options. On a page, each is one of these fields.
FLAG = re.compile(
    r"(?:--create and )?--(sheet|column|date-order|decimal-mark|first-row|series|create|unit|match)"
)
ONLY_FOR = {"series": ("prices", "observations"), "column": ("prices",), "unit": ("prices",)}
MOST_COLUMNS = 200  # offered for matching


class ImportForm(forms.Form):
    kind = forms.ChoiceField(label="Table of", choices=[(k, v.label) for k, v in KINDS.items()])
    file = forms.FileField(
        required=False,
        help_text=f"CSV, TSV, XLS, XLSX, ODS or zip, of up to {limits.FILE_BYTES // limits.MB} MB.",
        widget=forms.FileInput({"data-most-bytes": limits.FILE_BYTES}),
    )
    cells = forms.CharField(
        required=False,
        strip=False,
        label="Or paste cells",
        widget=forms.Textarea({"rows": 4, "wrap": "off", "spellcheck": "false"}),
    )
    series = text(suggest="series", help_text="If the file names none.")
    provider = text(suggest="providers", help_text="Recalls how their last file was read.")
    sheet = text()
    column = text(help_text="The one that holds the price.")
    date_order = choice(ORDERS, required=False, help_text="How to read 01/02/2017.")
    decimal_mark = choice([(".", "Point: 1.5"), (",", "Comma: 1,5")], required=False)
    first_row = choice([("headings", "Headings"), ("data", "Data")], required=False)
    unit = text(label="Unit of a new series", help_text="An editor can add one: $/bbl.")
    # The habit that has been filled in already, and the columns that the matches were made for.
    recalled = forms.CharField(required=False, widget=forms.HiddenInput)
    shape = forms.CharField(required=False, widget=forms.HiddenInput)

    asked_for: frozenset[str] = frozenset()
    outline: Outline | None = None

    def __init__(self, data: Any = None, files: Any = None, **options: Any) -> None:
        super().__init__(None if data is None else data.dict(), files, **options)
        self.data: dict[str, str] = dict(self.data)
        asked = self["kind"].value()
        self.kind_name = asked if asked in KINDS else "prices"
        for name, kinds in ONLY_FOR.items():
            if self.kind_name not in kinds:
                del self.fields[name]
        if self.kind_name == "prices":
            self.fields["provider"].help_text += " Credited in print."
        self.habit = habits.recall(self.kind_name, self.data.get("provider", "").replace("\0", ""))
        self.is_recalling = bool(self.habit and self.data.get("recalled") != self.habit.key)
        if self.habit and self.is_recalling:
            self.data |= {k: v for k, v in self.habit.options.items() if not self.data.get(k)}
            self.data["recalled"] = self.habit.key

    @property
    def table(self) -> TableKind:
        return KINDS[self.kind_name]

    def clean(self) -> dict[str, Any]:
        file, pasted = self.cleaned_data.get("file"), self.cleaned_data.get("cells", "").strip()
        if file and pasted:
            raise forms.ValidationError("Give a file or pasted cells, not both.")
        if not (file or pasted or self.errors):
            raise forms.ValidationError("Choose a file, or paste some cells.")
        if file and file.size > limits.FILE_BYTES:
            raise forms.ValidationError(limits.too_large())
        return self.cleaned_data

    def content(self) -> tuple[bytes, str]:
        """What was sent, and where it came from."""
        if file := self.cleaned_data["file"]:
            return file.read(), file.name
        return self.cleaned_data["cells"].encode(), "pasted cells"

    def offer_matches(self, found: Outline) -> None:
        """Adds a choice for each column. Those made for another file's columns are dropped."""
        self.outline, shape = found, digest([self.kind_name, found.sheet.rows[found.start]])
        is_same = self.data.get("shape") == shape
        usual = self.habit.matches if self.habit and (self.is_recalling or not is_same) else {}
        self.data["shape"] = shape
        names = [*self.table.columns, IGNORE]
        for at, label in enumerate(found.labels[:MOST_COLUMNS]):
            name, heading = f"match_{at}", found.headings[at]
            chosen = (is_same and self.data.get(name)) or usual.get(label)
            self.data[name] = chosen if chosen in names else ""
            blank = "By its heading" if self.table.is_heading(heading) else "Not matched"
            self.fields[name] = forms.ChoiceField(
                choices=[("", blank), *((each, each) for each in names)],
                required=False,
                label=heading or f"Column {at + 1}",
            )

    def matching(self) -> list[tuple[forms.BoundField, list[str]]]:
        """Each column's choice, and its first cells."""
        rows = self.outline.first_rows(3) if self.outline else []
        fields = [field for field in self if field.name.startswith("match_")]
        return [(field, [cell_at(row, at) for row in rows]) for at, field in enumerate(fields)]

    def chosen(self) -> Options:
        names = ("series", "provider", "unit", *habits.REMEMBERED)
        values = (field.value() for field, _ in self.matching())
        matches = [(at, name) for at, name in enumerate(values) if name]
        return Options(**{name: self.cleaned_data.get(name, "") for name in names}, matches=matches)

    def refuse(self, message: str) -> None:
        """Shows a refusal in the page's own words, with the options that it asks for."""

        def as_field(flag: re.Match[str]) -> str:
            name = "unit" if flag[1] == "create" else flag[1].replace("-", "_")
            self.asked_for |= {name}
            return f"“{self[name].label}”" if name in self.fields else "“Columns”"

        self.add_error(None, FLAG.sub(as_field, message))

    def options(self) -> dict[str, list[forms.BoundField]]:
        groups: dict[str, list[forms.BoundField]] = {"shown": [], "tucked": []}
        for name in ("series", "provider", *habits.REMEMBERED, "unit"):
            if name in self.fields:
                wanted = name in ("series", "provider", *self.asked_for) or self[name].value()
                groups["shown" if wanted else "tucked"].append(self[name])
        return groups
