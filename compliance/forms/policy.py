from django import forms
from django.db.models import Model

from common.forms import VersionedForm
from compliance.models import Policy
from sources.models import VerificationPolicy


def _form_of(model: type[Model]) -> type[VersionedForm]:
    """Not a ModelForm, since only a service saves."""
    fields = forms.fields_for_model(
        model, exclude=["version"], widgets={"appeal": forms.Textarea({"rows": 3})}
    )
    return type(f"{model.__name__}Form", (VersionedForm,), dict(fields))


PolicyForm = _form_of(Policy)
VerificationPolicyForm = _form_of(VerificationPolicy)
