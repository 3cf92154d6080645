from datetime import date

from django import forms
from django.contrib import messages
from django.http import HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.utils import timezone

from accounts.access import Request, allow
from accounts.models import Role
from assessments.day import Day
from assessments.market import Market
from assessments.rationale_edits import Edit, rationales_of
from assessments.services import submissions
from common.canonical import digest
from common.forms import LongTextField, refusal_on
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


@allow(Role.REPORTER)
def edit(request: Request, series: str, on: date) -> HttpResponse:
    day = Day(on, timezone.now())
    market = day.live_market(series)
    form = RationaleForm(market, request.POST or None)
    if form.is_valid():
        with refusal_on(form):
            submissions.submit(
                actor=request.user,
                now=day.now,
                series=market.code,
                on=on,
                seen=form.cleaned_data["seen"],
                decisions=market.inputs.decisions,
                rationales=form.edits(),
            )
            messages.success(request, f"{market.series.name} is submitted, with its rationale.")
            return redirect("market", market.code, on)
        form.catch_up()
    return render(request, "assessments/rationale_form.html", {"market": market, "form": form})
