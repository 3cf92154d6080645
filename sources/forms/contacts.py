from typing import Any

from django import forms

from common.forms import DateField, LongTextField, VersionedForm
from sources.forms.fields import first_field
from sources.models import Contact, Office
from sources.selectors import contacts_of


class ContactForm(forms.Form):
    name = forms.CharField(max_length=200, widget=first_field())
    office = forms.ChoiceField(choices=Office.choices)
    email = forms.EmailField(required=False, help_text="Dropped emails are matched by it.")
    phone = forms.CharField(max_length=50, required=False)
    start_date = DateField(label="Joined", required=False)


class EditContactForm(VersionedForm, ContactForm):
    pass


class LeavingForm(VersionedForm):
    end_date = DateField(label="Last day", required=False, help_text="Blank if they are staying.")
    successor = forms.ModelChoiceField(
        Contact.objects.none(),
        required=False,
        empty_label="Not known yet",
        help_text="Add a newcomer as a contact first.",
    )
    needs_successor = forms.BooleanField(label="Remind the desk to find one", required=False)

    def __init__(self, *args: Any, contact: Contact, **options: Any) -> None:
        super().__init__(*args, **options)
        colleagues = contacts_of(contact.company).exclude(pk=contact.pk)
        self.fields["successor"].queryset = colleagues  # type: ignore[attr-defined]


class HandleForm(forms.Form):
    messenger = forms.CharField(max_length=50, widget=first_field())
    name = forms.CharField(label="Handle", max_length=200)
    evidence = LongTextField(
        rows=2, label="How you checked", help_text="Such as a call to their office's switchboard."
    )
