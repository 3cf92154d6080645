import re

import pytest
from django.utils import timezone

from accounts.access import require
from accounts.models import Organisation, User
from accounts.services.people import add_user, set_password
from accounts.services.tokens import issue_token, live_token
from common.refusals import Forbidden


def edit(client, user, **changes):
    data = {"version": user.version, "roles": user.roles, "is_active": True} | changes
    return client.post(f"/people/{user.pk}/", data)


def test_an_admin_adds_a_person_and_sees_the_link_once(admin, signed_in, client):
    data = {"username": "amal", "roles": ["subscriber"], "organisation": "<b>Acme"}
    link = re.search(r'value="(http.*?)"', signed_in(admin).post("/people/add/", data).text)[1]
    assert "Set the password for amal" in client.get(link).text
    listing = signed_in(admin).get("/people/").text
    assert "&lt;b&gt;Acme" in listing
    assert link not in listing


def test_a_refused_person_leaves_no_organisation(admin, signed_in):
    data = {"username": "amal", "roles": ["compliance", "editor"], "organisation": "Acme"}
    assert "cannot be both" in signed_in(admin).post("/people/add/", data).text
    assert not Organisation.objects.exists()


def test_an_admin_cannot_gain_a_role_or_remove_themselves(admin, signed_in):
    client = signed_in(admin)
    assert "cannot grant yourself" in edit(client, admin, roles=["admin", "editor"]).text
    assert "Another admin" in edit(client, admin, is_active=False).text
    assert User.objects.get(pk=admin.pk).version == 1


def test_an_admin_cannot_take_over_an_account(admin, editor, signed_in):
    invite = f"/people/{editor.pk}/invite/"
    assert signed_in(admin).post(invite).status_code == 200
    set_password(now=timezone.now(), user=editor, password="quiet harbour tide")
    assert signed_in(admin).post(invite).status_code == 403
    with pytest.raises(Forbidden):
        issue_token(actor=admin, now=timezone.now(), user=editor, name="x")


def test_only_an_admin_adds_people(editor):
    with pytest.raises(Forbidden):
        add_user(actor=editor, now=timezone.now(), username="amal", roles=["editor"])


def test_deactivating_ends_sessions_tokens_and_powers(admin, editor, signed_in):
    session = signed_in(editor)
    token = issue_token(actor=editor, now=timezone.now(), user=editor, name="x")
    edit(signed_in(admin), editor, is_active=False)
    assert session.get("/accounts/me/").status_code == 302
    assert live_token(token) is None
    with pytest.raises(Forbidden, match="deactivated"):
        require(editor, "editor")


def test_a_stale_edit_is_shown_the_other_change(admin, editor, signed_in):
    client = signed_in(admin)
    edit(client, editor, full_name="First")
    assert "full name from blank to “First”" in edit(client, editor, full_name="Second").text
    assert User.objects.get(pk=editor.pk).full_name == "First"


def test_compliance_reads_who_holds_which_role_and_changes_nothing(compliance, editor, signed_in):
    officer = signed_in(compliance)
    page = officer.get("/people/").text
    assert "<td>editor</td>" in page
    for path in ("/people/add/", f"/people/{editor.pk}/", f"/people/{editor.pk}/invite/"):
        assert path not in page
        assert officer.post(path).status_code == 403
