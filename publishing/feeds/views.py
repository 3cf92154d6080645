from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST

from accounts.access import Request, allow
from common.forms import LongTextField, refusal_on
from publishing.entitlements import READERS
from publishing.feeds import logins
from publishing.feeds.tree import Tree
from publishing.models import FeedServer


class LoginForm(forms.Form):
    label = forms.CharField(label="What will use it", max_length=200)
    public_key = LongTextField(
        label="SSH public key",
        required=False,
        help_text="Leave it blank for a password, which works for both FTPS and SFTP.",
    )


@allow(*READERS)
def feeds(request: Request) -> HttpResponse:
    user, now = request.user, timezone.now()
    form, made, password = LoginForm(request.POST or None), None, ""
    if form.is_valid():
        with refusal_on(form):
            made, password = logins.add_login(actor=user, now=now, user=user, **form.cleaned_data)
            form = LoginForm()
    context = {
        "form": form,
        "made": made,
        "password": password,
        "logins": user.feed_logins.filter(revoked_at=None).order_by("pk"),
        "server": FeedServer.objects.first(),
        "folders": list(Tree(user, now).listing("/")),
    }
    return render(request, "publishing/feeds/feeds.html", context)


@allow(*READERS)
@require_POST
def revoke(request: Request, pk: int) -> HttpResponse:
    login = get_object_or_404(request.user.feed_logins, pk=pk)
    logins.revoke_login(actor=request.user, now=timezone.now(), login=login)
    messages.success(request, f"{login} is revoked.")
    return redirect("feeds")


@allow(*READERS)
def certificate(request: Request) -> HttpResponse:
    content = bytes(get_object_or_404(FeedServer).certificate)
    headers = {"Content-Disposition": 'attachment; filename="feeds.pem"'}
    return HttpResponse(content, content_type="application/x-pem-file", headers=headers)
