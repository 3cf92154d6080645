from argparse import ArgumentParser
from typing import Any

from django.utils import timezone

from accounts.models import User
from accounts.selectors import user_named
from common.commands import DeskCommand, read_file
from common.refusals import Refusal
from publishing.feeds.logins import add_login, revoke_login


class Command(DeskCommand):
    help = "Makes a login to the file feeds for a user, or lists or revokes theirs."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", help="the user's name")
        parser.add_argument("--label", default="Made at the command line", help="what will use it")
        either = parser.add_mutually_exclusive_group()
        either.add_argument("--key", metavar="FILE", help="an SSH public key, for no password")
        either.add_argument("--list", action="store_true", help="list their logins")
        either.add_argument("--revoke", metavar="LOGIN", help="revoke this login")

    def handle(self, *, name: str, label: str, key: str | None, **options: Any) -> None:
        user = user_named(name)
        if options["list"]:
            live = user.feed_logins.filter(revoked_at=None).order_by("pk")
            self.show_rows(list(live.values("username", "label", "key_fingerprint", "created_at")))
        elif options["revoke"] is not None:
            self.revoke(user, options["revoke"])
        else:
            self.add(user, label, key)

    def add(self, user: User, label: str, key_file: str | None) -> None:
        key = read_file(key_file).decode(errors="replace") if key_file else ""
        if key_file and not key:
            raise Refusal(f"{key_file} is empty. Give the key's .pub file.")
        login, password = add_login(
            actor=None, now=timezone.now(), user=user, label=label, public_key=key
        )
        shown = {"username": login.username, "password": password or None}
        self.show(shown, f"{login.username} {password}".strip())

    def revoke(self, user: User, username: str) -> None:
        if (login := user.feed_logins.filter(username=username).first()) is None:
            raise Refusal(f"{user} has no feed login {username}. See theirs with --list.")
        revoke_login(actor=None, now=timezone.now(), login=login)
        self.show({"revoked": username}, f"{username} is revoked.")
