from django import forms

from common.forms import LongTextField, VersionedForm


class DeskForm(VersionedForm):
    name = forms.CharField(max_length=200)
    email = forms.EmailField(label="Email address", max_length=254, required=False)
    telephone = forms.CharField(max_length=100, required=False)
    address = LongTextField(label="Postal address", required=False, max_length=1000)
    comments_an_hour = forms.IntegerField(
        label="Comments an hour from one visitor", min_value=1, max_value=1000
    )
