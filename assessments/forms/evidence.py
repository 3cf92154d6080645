"""Forms for what is added to an observation: flags, rulings, documents and its log entry."""

from typing import Any

from django import forms

from assessments.evidence.second_tests import ANSWERS, QUESTIONS
from assessments.services.flags import HOLDING
from common import forms as common
from common.templatetags.desk import moment
from market_data.models import Observation
from sources.forms.fields import CompanyField, FilesField
from sources.models import Attachment, Communication
from sources.selectors import merged_ids

RECENT = 20


def entry_label(entry: Communication) -> str:
    label = f"{entry}, {entry.company}, {moment(entry.occurred_at)}: {entry.subject[:40]}"
    return label.rstrip(": ")


class RulingForm(common.VersionedForm):
    seen = forms.CharField(widget=forms.HiddenInput)
    causes = forms.CharField(widget=forms.HiddenInput, required=False)
    verdict = forms.ChoiceField(choices=[("admit", "Admit"), ("exclude", "Exclude")])
    reason = common.LongTextField(rows=2, label="Reason for the ruling")

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields["reason"].widget.attrs |= {"data-key": "r", "data-label": "Give the reason"}
        for test, question in QUESTIONS.items():
            self.fields[test] = forms.ChoiceField(
                label=question, choices=ANSWERS.items(), required=False, widget=forms.RadioSelect
            )

    def answers(self) -> dict[str, str]:
        return {test: answer for test in QUESTIONS if (answer := self.cleaned_data[test])}


class FlagForm(forms.Form):
    word = forms.ChoiceField(
        label="Flag", choices=[(word, word) for word in HOLDING], initial="unusual"
    )
    note = common.LongTextField(rows=3, label="What you doubt, and why")
    note.widget.attrs["autofocus"] = True


class EntryField(forms.ModelChoiceField):
    def label_from_instance(self, entry: Communication) -> str:
        return entry_label(entry)


class OriginForm(forms.Form):
    origin = EntryField(None, label="Log entry", empty_label=None)

    def __init__(self, observation: Observation, *args: Any) -> None:
        """Offers the source's entries on either side of the time at which the desk heard."""
        super().__init__(*args)
        entries = Communication.objects.filter(company__in=merged_ids(observation.source))
        before = entries.filter(occurred_at__lte=observation.received).order_by("-occurred_at")
        after = entries.filter(occurred_at__gt=observation.received).order_by("occurred_at")
        near = [pk for side in (before, after) for pk in side.values_list("pk", flat=True)[:RECENT]]
        self.has_entries = bool(near)
        self.initial["origin"] = next(iter(near), None)
        found = entries.filter(pk__in=near).select_related("company").order_by("-occurred_at")
        self.fields["origin"].queryset = found  # type: ignore[attr-defined]


class LoggedFileField(forms.ModelChoiceField):
    def label_from_instance(self, file: Attachment) -> str:
        return f"{file.name} ({entry_label(file.communication)})"


class DocumentForm(forms.Form):
    document = LoggedFileField(None, required=False, label="A file in the log", empty_label="None")
    uploads = FilesField(required=False, label="Or new files, which go into the log as an email")
    company = CompanyField(required=False, label="Who sent the new files")

    def __init__(self, deal: Observation, *args: Any) -> None:
        super().__init__(*args)
        self.initial["company"] = deal.source.current.name
        parties = [each for each in (deal.source, deal.buyer, deal.seller) if each]
        logged = Attachment.objects.filter(
            communication__company__in=[pk for party in parties for pk in merged_ids(party)],
            added_at__gte=deal.time,
        )
        found = logged.select_related("communication__company").defer("content").order_by("-pk")
        self.fields["document"].queryset = found  # type: ignore[attr-defined]

    def clean(self) -> None:
        if not (self.errors or self.cleaned_data["document"] or self.cleaned_data["uploads"]):
            raise forms.ValidationError("Choose a file from the log, or add a new one.")
