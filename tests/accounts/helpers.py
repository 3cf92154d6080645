import re
from base64 import b32decode
from io import StringIO

from cryptography.hazmat.primitives.hashes import SHA1
from cryptography.hazmat.primitives.twofactor.totp import TOTP
from django.core.management import call_command
from django.test import Client
from django.utils import timezone

from audit.selectors import entries_for

PASSWORD = "quiet harbour tide"
LOGIN, CODE, ME = "/accounts/login/", "/accounts/login/code/", "/accounts/me/"
FACTOR = "/accounts/me/second-factor/"


def command(*arguments):
    output = StringIO()
    call_command(*arguments, stdout=output)
    return output.getvalue()


def twice(password):
    return {"password": password, "again": password}


def try_password(name, password=PASSWORD, client=None, **more):
    return (client or Client()).post(LOGIN, {"username": name, "password": password}, **more)


def browser_of(user, password=PASSWORD):
    """It has given the password, and no code."""
    client = Client()
    assert try_password(user.username, password, client).status_code == 302
    return client


def is_in(client):
    return client.get(ME).status_code == 200


def code_for(secret, steps_ahead=0):
    """From another library's TOTP than the product's."""
    app = TOTP(b32decode(secret), 6, SHA1(), 30)
    return app.generate(timezone.now().timestamp() + 30 * steps_ahead).decode()


def set_up_app(client):
    """Its secret, and the recovery codes."""
    secret = re.search(r'id="secret" value="(\w+)"', client.get(FACTOR).text)[1]
    page = client.post(FACTOR, {"code": code_for(secret)})
    return secret, recovery_codes(page)


def recovery_codes(page):
    return re.findall(r"<code>(.*?)</code>", page.text)


def edit(client, user, **changes):
    user.refresh_from_db()
    data = {"version": user.version, "roles": user.roles, "email": user.email, "is_active": True}
    assert client.post(f"/people/{user.pk}/", data | changes).status_code == 302


def actions(user):
    return [entry.action.removeprefix("user.") for entry in entries_for(user)]
