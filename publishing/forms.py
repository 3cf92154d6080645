from collections.abc import Mapping

from django import forms

from accounts.models import Organisation
from common import forms as common


class ArticleForm(forms.Form):
    headline = forms.CharField(max_length=200, widget=forms.TextInput({"autofocus": True}))
    body = common.LongTextField(
        rows=14,
        label="Text",
        help_text="Leave a blank line between paragraphs. Subscribers read it: name no source.",
    )
    without_change = forms.MultipleChoiceField(
        required=False,
        widget=forms.CheckboxSelectMultiple,
        label="Show the change as n/a",
        help_text="For a contract price that does not compare with the last. Say why in the text.",
    )

    def offer(self, contracts: Mapping[str, str]) -> None:
        """The report's contract prices, by code."""
        if contracts:
            field = self.fields["without_change"]
            field.choices = list(contracts.items())  # type: ignore[attr-defined]
        else:
            del self.fields["without_change"]


class ArticleEditForm(common.VersionedForm, ArticleForm):
    pass


class EntitlementDatesForm(forms.Form):
    start_date = common.DateField(
        required=False, label="First issue", help_text="Blank is all history."
    )
    end_date = common.DateField(required=False, label="Last issue", help_text="Blank is no end.")
    expiry_date = common.DateField(
        required=False, label="Access expires", help_text="After this day they can read none of it."
    )
    trial = forms.BooleanField(required=False, label="This is a trial")


class EntitlementForm(EntitlementDatesForm):
    organisation = forms.ModelChoiceField(
        Organisation.objects.order_by("name"),
    )
    report = forms.ChoiceField()

    field_order = ["organisation", "report"]


class OrganisationForm(forms.Form):
    organisation = forms.CharField(max_length=200, label="Name")


class EntitlementEditForm(common.VersionedForm, EntitlementDatesForm):
    pass
