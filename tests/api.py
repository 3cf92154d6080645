from django.test import Client

from accounts.services.tokens import issue_token
from tests.desk import utc


def headers_for(user):
    token = issue_token(actor=None, now=utc("2017-01-01"), user=user, name="A test")
    return {"Authorization": f"Bearer {token}"}


def api_client(user):
    return Client(headers=headers_for(user))


def every_row(client, url):
    rows = []
    while url:
        reply = client.get(url)
        assert reply.status_code == 200, reply.content
        rows += reply.json()["results"]
        url = reply.json()["next"]
    return rows
