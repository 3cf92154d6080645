"""The admin's pages. Compliance may read the list."""

from typing import Any

from django.contrib import messages
from django.forms import Form, model_to_dict
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts.access import Request, allow
from accounts.forms import AddPersonForm, EditPersonForm
from accounts.models import Organisation, Role, User
from accounts.services import links, people, second_factor
from common.forms import refusal_on
from common.transactions import writing


@allow(Role.ADMIN, Role.COMPLIANCE)
def everyone(request: Request) -> HttpResponse:
    users = User.objects.select_related("organisation").prefetch_related("socialaccount_set")
    users = users.order_by("-is_active", "username")
    context = {
        "people": users,
        "with_second_factor": second_factor.holders(),
        "manages": request.user.has_role(Role.ADMIN),
    }
    return render(request, "accounts/people.html", context)


@allow(Role.ADMIN)
def add(request: Request) -> HttpResponse:
    form = AddPersonForm(request.POST or None)
    if form.is_valid():
        with refusal_on(form), writing():
            return _invitation(request, people.add_user(**_arguments(request, form)))
    return _form_page(request, form, title="Add a person", button="Add")


@allow(Role.ADMIN)
def edit(request: Request, pk: int) -> HttpResponse:
    person = get_object_or_404(User, pk=pk)
    initial = model_to_dict(person) | {"organisation": person.organisation}
    form = EditPersonForm(request.POST or None, initial=initial)
    if form.is_valid():
        with refusal_on(form), writing():
            people.change_user(user=person, **_arguments(request, form))
            messages.success(request, f"Saved {person}.")
            return redirect("people")
    return _form_page(request, form, title=person.username)


@allow(Role.ADMIN)
@require_POST
def invite(request: Request, pk: int) -> HttpResponse:
    return _invitation(request, get_object_or_404(User, pk=pk))


def _arguments(request: Request, form: Form) -> dict[str, Any]:
    act: dict[str, Any] = {"actor": request.user, "now": timezone.now()}
    name = form.cleaned_data["organisation"]
    organisation = people.organisation_named(name=name, **act) if name else None
    return act | form.cleaned_data | {"organisation": organisation}


def _form_page(request: Request, form: Form, **words: str) -> HttpResponse:
    organisations = Organisation.objects.order_by("name")
    context = {"form": form, "organisations": organisations, "back": reverse("people"), **words}
    return render(request, "accounts/person.html", context)


def _invitation(request: Request, person: User) -> HttpResponse:
    link = links.invite(actor=request.user, now=timezone.now(), user=person)
    if link is None:
        messages.success(request, f"An invitation for {person} is on its way to {person.email}.")
        return redirect("people")
    return render(request, "accounts/invitation.html", {"person": person, "link": link})
