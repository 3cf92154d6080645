from django import forms

from common.forms import DateTimeField, LongTextField
from sources.forms.fields import CompanyField, FilesField, HandleField
from sources.models import Channel, Exchange


def _contact() -> forms.CharField:
    suggesting = forms.TextInput({"list": "contacts", "autocomplete": "off"})
    return forms.CharField(
        max_length=200, required=False, widget=suggesting, help_text="A new name is added."
    )


def _exchange() -> forms.ChoiceField:
    return forms.ChoiceField(
        choices=[("", "Neither"), *Exchange.choices],
        required=False,
        label="Question or answer",
        help_text="The time between the two is the source's speed of reply.",
    )


class SearchForm(forms.Form):
    words = forms.CharField(
        label="Search",
        max_length=200,
        required=False,
        widget=forms.SearchInput({"data-key": "/", "data-label": "Search", "autocomplete": "off"}),
    )
    channel = forms.ChoiceField(choices=[("", "Any"), *Channel.choices], required=False)


class EntryForm(forms.Form):
    channel = forms.ChoiceField(choices=Channel.choices, widget=forms.Select({"autofocus": True}))
    company = CompanyField(required=False)
    contact = _contact()
    handle = HandleField(help_text="For a message or chat, in place of the company and contact.")
    occurred_at = DateTimeField(label="When (UTC)", required=False, help_text="Blank means now.")
    exchange = _exchange()
    subject = forms.CharField(max_length=200, required=False)
    text = LongTextField(rows=6, label="What was said", required=False)
    attachments = FilesField(label="Attachments", required=False)


class EmailsForm(forms.Form):
    uploads = FilesField(label="Email files (.eml)")
    company = CompanyField(required=False, help_text="Only for an address that matches no contact.")
    contact = _contact()
    exchange = _exchange()


class TranscriptsForm(forms.Form):
    uploads = FilesField(label="Transcripts (text or HTML)")
    handle = HandleField(help_text="Verify a new one on the contact's page first.")
    occurred_at = DateTimeField(label="When (UTC)", required=False, help_text="Blank means now.")
    exchange = _exchange()


class NoteForm(forms.Form):
    text = LongTextField(label="Note", required=False)
    attachments = FilesField(label="Attachments", required=False)

    text.widget.attrs.update({"data-key": "n", "data-label": "Add a note"})
