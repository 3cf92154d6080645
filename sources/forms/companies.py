from typing import Any

from django import forms

from accounts.models import User
from common.forms import DateField, LongTextField, VersionedForm
from sources.forms.fields import CompanyField, LinesField, first_field
from sources.models import Activity, CompanyType
from sources.selectors import companies_like, find_company

TYPES = [("", "Not known"), *CompanyType.choices]


class CompanyForm(forms.Form):
    name = forms.CharField(max_length=200, widget=first_field())
    type = forms.ChoiceField(choices=TYPES, required=False)
    aliases = LinesField(required=False, help_text="Other names that it goes by, one to a line.")


class NewCompanyForm(CompanyForm):
    parent = CompanyField(required=False)
    distinct = forms.BooleanField(
        label="It is a different company", required=False, widget=forms.HiddenInput
    )

    def clean(self) -> None:
        data = self.cleaned_data
        if "name" not in data or find_company(data["name"]):
            return
        if alike := companies_like(data["name"], *filter(str.strip, data.get("aliases", ()))):
            self.fields["distinct"].widget = forms.CheckboxInput()
            if not data.get("distinct"):
                cure = "If it is the same company, add this name there as an alias."
                self.add_error(None, f"This looks like {' and '.join(map(str, alike))}. {cure}")


class EditCompanyForm(VersionedForm, CompanyForm):
    pass


class VerificationForm(forms.Form):
    type = forms.ChoiceField(choices=[("", "Choose one"), *CompanyType.choices])
    vouched_by = LongTextField(rows=2, help_text="The participants who know it and deal with it.")
    viability_check = LongTextField(rows=2, help_text="How you know that it is a viable business.")
    activities = forms.MultipleChoiceField(
        label="What it does", choices=Activity.choices, widget=forms.CheckboxSelectMultiple
    )
    start_date = DateField(
        label="Verified from", help_text="An earlier date makes what it has already told us count."
    )

    def __init__(self, *args: Any, has_type: bool, **options: Any) -> None:
        super().__init__(*args, **options)
        if has_type:
            del self.fields["type"]
        next(iter(self.fields.values())).widget.attrs["autofocus"] = True


class ParentForm(forms.Form):
    parent = CompanyField(required=False, help_text="Leave it blank if it now has none.")
    start_date = DateField(
        label="From", required=False, help_text="Leave it blank for as far back as the desk knows."
    )


class ReasonForm(forms.Form):
    reason = LongTextField(rows=2)


class SuspensionForm(ReasonForm):
    start_date = DateField(label="From", required=False, help_text="Blank means now.")


class QuotesForm(ReasonForm):
    start_date = DateField(label="From")


class MergeForm(ReasonForm):
    into = CompanyField(label="The company to keep")

    field_order = ["into", "reason"]


class SubmitterForm(forms.Form):
    user = forms.ModelChoiceField(User.objects.none(), help_text="An admin adds submitters.")

    def __init__(self, *args: Any, users: list[User], **options: Any) -> None:
        super().__init__(*args, **options)
        offered = User.objects.filter(pk__in=[user.pk for user in users]).order_by("username")
        self.fields["user"].queryset = offered  # type: ignore[attr-defined]
