from django.contrib import messages
from django.forms import model_to_dict
from django.http import HttpResponse
from django.shortcuts import redirect, render

from accounts.access import Request, allow
from accounts.models import Role
from compliance.forms.policy import PolicyForm, VerificationPolicyForm
from compliance.models import Policy
from compliance.services.policy import set_policy
from compliance.views.acting import done, form_for
from sources.models import VerificationPolicy
from sources.services.verification import set_verification_policy


@allow(Role.COMPLIANCE)
def edit(request: Request) -> HttpResponse:
    policy = form_for(request, PolicyForm, "policy", initial=model_to_dict(Policy.current()))
    term = model_to_dict(VerificationPolicy.current())
    verification = form_for(request, VerificationPolicyForm, "verification", initial=term)
    if done(request, policy, set_policy) or done(request, verification, set_verification_policy):
        messages.success(request, "Saved. Cases and verifications keep the dates they were given.")
        return redirect("compliance-policy")
    panels = {"Deadlines, limits and patterns": policy, "Verifying sources": verification}
    return render(request, "compliance/policy.html", {"panels": panels})
