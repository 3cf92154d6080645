import paramiko
from django.test import Client
from django.utils import timezone

from accounts.services.tokens import issue_token, live_token
from jobs import outbox
from publishing.feeds import clients
from publishing.feeds.logins import add_login, password_opens
from publishing.feeds.tree import Tree
from tests.accounts.helpers import browser_of, command, edit, is_in
from tests.feeds import HOST, running_feeds

LONG = 40_000_000  # more than the sockets hold


def test_nothing_comes_back_with_reactivation(amal, admin, signed_in, settings, mailoutbox):
    settings.SENDS_EMAIL = True
    act = {"actor": amal, "now": timezone.now(), "user": amal}
    unused_meanwhile, token = browser_of(amal), issue_token(name="A script", **act)
    login, password = add_login(label="A script", **act)
    link = command("reset_password", "amal").split()[-1]
    Client().post("/accounts/forgot-password/", {"name": "amal"})
    edit(signed_in(admin), amal, is_active=False)
    outbox.drain(timezone.now())
    edit(signed_in(admin), amal, is_active=True)
    assert not is_in(unused_meanwhile)
    assert live_token(token) is None
    assert not password_opens(login.username, password)
    assert (Client().get(link).status_code, mailoutbox) == (404, [])
    assert is_in(browser_of(amal))
    command("verify")


def test_open_feed_connections_are_cut(real_commits, amal, admin, person, tmp_path, monkeypatch):
    monkeypatch.setattr(clients, "SECONDS_BETWEEN_LOOKS", 0.05)
    monkeypatch.setattr(Tree, "content", lambda tree, path: bytes(LONG))
    admins = Client()
    admins.force_login(admin)
    with running_feeds(tmp_path) as feeds:
        login, password = feeds.login(amal)
        with (
            feeds.ftps(login, password) as by_ftps,
            feeds.ftps(*feeds.login(person("other", "editor"))) as anothers,
            paramiko.Transport((HOST, feeds.server.sftp_port)) as by_sftp,
        ):
            by_sftp.connect(username=login.username, password=password)
            by_ftps.voidcmd("TYPE I")
            with by_ftps.transfercmd("RETR long.csv") as transfer:
                edit(admins, amal, is_active=False)
                assert "226" not in by_ftps.file.read()  # which returns once it is hung up
                assert len(transfer.makefile("rb").read()) < LONG
            by_sftp.join(60)
            assert not by_sftp.is_active()
            assert anothers.pwd() == "/"
