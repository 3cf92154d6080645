from django import forms
from django.http import QueryDict

from assessments.market import Market
from assessments.rationale.edits import Edit, rationales_of
from common.canonical import digest
from common.forms import LongTextField
from common.wording import period_name


class RationaleForm(forms.Form):
    seen = forms.CharField(widget=forms.HiddenInput)

    def __init__(self, market: Market, data: QueryDict | None) -> None:
        super().__init__(data, initial={"seen": market.seen_by_reporter})
        self.rationales = rationales_of(market)
        for each in self.rationales:
            self.fields[f"text-{each.period}"] = LongTextField(
                label=period_name(each.period),
                initial=each.text,
                help_text=f"The draft now reads: {each.draft}" if each.edited else "",
                required=False,
                rows=6,
                max_length=5000,
            )
            self.fields[f"draft-{each.period}"] = forms.CharField(
                initial=digest(each.draft), widget=forms.HiddenInput
            )

    def edits(self) -> dict[str, Edit]:
        typed = self.cleaned_data
        return {
            each.period: Edit(typed[f"text-{each.period}"], typed[f"draft-{each.period}"])
            for each in self.rationales
        }

    def catch_up(self) -> None:
        """After a refusal, keeps what they wrote and shows it beside the present draft."""
        data = self.data.copy()  # type: ignore[attr-defined]
        data["seen"] = self.initial["seen"]
        for each, edit in zip(self.rationales, self.edits().values(), strict=True):
            data[f"draft-{each.period}"] = digest(each.draft)
            if digest(" ".join(edit.text.split())) == edit.draft_digest:
                data[f"text-{each.period}"] = each.draft
            else:
                self[f"text-{each.period}"].help_text = f"The draft now reads: {each.draft}"
        self.data = data
