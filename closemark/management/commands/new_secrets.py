import secrets
from argparse import ArgumentParser
from typing import Any
from urllib.parse import urlsplit

from django.core.exceptions import ImproperlyConfigured
from django.utils import timezone

from audit.signing import new_key
from closemark.environment import site_url
from common.commands import DeskCommand
from common.refusals import Refusal
from publishing.feeds.identity import new_settings


class Command(DeskCommand):
    help = "Prints every secret that a new desk needs, as lines for .env, and stores none."
    needs_desk = False

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("url", help="the address that people will use")

    def handle(self, *, url: str, **options: Any) -> None:
        try:
            url = site_url("The address", url)
        except ImproperlyConfigured as error:
            raise Refusal(str(error)) from None
        variables = {
            "CLOSEMARK_URL": url,
            "CLOSEMARK_SECRET_KEY": secrets.token_urlsafe(50),
            "CLOSEMARK_SIGNING_KEY": new_key().reveal(),
            "CLOSEMARK_METRICS_TOKEN": secrets.token_hex(32),
            "POSTGRES_PASSWORD": secrets.token_hex(32),
            "REDIS_PASSWORD": secrets.token_hex(32),
            **new_settings(urlsplit(url).hostname or "", timezone.now()),
        }
        self.show(variables, "\n".join(f"{name}={value}" for name, value in variables.items()))
