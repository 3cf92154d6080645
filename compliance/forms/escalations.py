from typing import Any

from django import forms

from accounts.models import OVERSEERS, STAFF, User
from accounts.selectors import people_with
from common.forms import DateField, LongTextField, VersionedForm
from compliance.forms.fields import UNCHOSEN, among, staff_ticks
from compliance.models import Concern
from sources.selectors import current_companies


class RaiseForm(forms.Form):
    concern = forms.ChoiceField(
        choices=[UNCHOSEN, *Concern.choices], widget=forms.Select({"autofocus": True})
    )
    summary = forms.CharField(label="In a line", max_length=200)
    details = LongTextField(label="What happened, and when", rows=6)

    def __init__(self, *args: Any, user: User, **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields["company"] = forms.ModelChoiceField(
            current_companies().order_by("name"), required=False, empty_label="None"
        )
        colleagues = [each for each in people_with(*STAFF) if each != user]
        self.fields["subjects"] = staff_ticks(colleagues, "Staff whom it is about")
        self.fields["owner"] = forms.ModelChoiceField(
            among(people_with(*OVERSEERS)), required=False, empty_label="An editor it is not about"
        )


class NoteForm(forms.Form):
    text = LongTextField(label="Add a note")


class StepForm(VersionedForm):
    text = LongTextField(label="Who was told, and what", rows=2)


class CloseForm(VersionedForm):
    text = LongTextField(label="Outcome", rows=2)


class ReassignForm(VersionedForm):
    due_date = DateField(label="Due")
    text = LongTextField(label="Why", rows=2)

    def __init__(self, *args: Any, user: User, named: list[User], **options: Any) -> None:
        super().__init__(*args, **options)
        owners = among(each for each in people_with(*OVERSEERS) if each not in named)
        self.fields["owner"] = forms.ModelChoiceField(owners)
        others = [each for each in people_with(*STAFF) if each not in [user, *named]]
        self.fields["subjects"] = staff_ticks(others, "It is also about")
        self.order_fields(["owner", "due_date", "subjects"])
