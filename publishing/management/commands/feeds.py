import logging
import re
import signal
import time
from argparse import ArgumentParser, ArgumentTypeError
from contextlib import suppress
from ipaddress import IPv4Address
from typing import Any

from django.conf import settings
from django.db import connections
from django.utils import timezone

from common.commands import DeskCommand
from publishing.feeds.servers import running
from publishing.models import FeedServer

SHOWN = ("host", "ftps_port", "sftp_port", "certificate_fingerprint", "host_key_fingerprint")


class Command(DeskCommand):
    help = "Serves the file feeds by FTPS and SFTP."

    def add_arguments(self, parser: ArgumentParser) -> None:
        default = "default: %(default)s"
        parser.add_argument("--host", default="127.0.0.1", help=default)
        parser.add_argument("--ftps-port", type=int, default=2121, help=default)
        parser.add_argument("--sftp-port", type=int, default=2222, help=default)
        parser.add_argument(
            "--passive-ports", type=_ports, default="30000-30099", help=f"for FTPS data; {default}"
        )
        parser.add_argument(
            "--public-address", type=IPv4Address, help="what FTPS clients call, behind NAT"
        )
        parser.add_argument(
            "--new-keys", action="store_true", help="start though this machine's keys are new"
        )

    def handle(self, *, public_address: IPv4Address | None, **options: Any) -> None:
        # It would log a traceback for every client that hangs up.
        logging.getLogger("paramiko.transport").setLevel(logging.CRITICAL)
        logging.getLogger("paramiko.transport.sftp").setLevel(logging.WARNING)
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, signal.default_int_handler)
        where = {
            name: options[name] for name in ("host", "ftps_port", "sftp_port", "passive_ports")
        }
        address = str(public_address) if public_address else settings.FEED_ADDRESS or None
        servers = running(
            now=timezone.now(), public_address=address, new_keys=options["new_keys"], **where
        )
        with suppress(KeyboardInterrupt), servers as server:
            connections.close_all()
            self.announce(server)
            while True:
                time.sleep(60)

    def announce(self, server: FeedServer) -> None:
        lines = [
            f"FTPS is on {server.host}, port {server.ftps_port}",
            f"  Certificate (SHA-256): {server.certificate_fingerprint}",
            f"SFTP is on {server.host}, port {server.sftp_port}",
            f"  Host key: {server.host_key_fingerprint}",
            "Make a login with `closemark feed_login NAME`. Ctrl-C stops the feeds.",
        ]
        self.show({name: getattr(server, name) for name in SHOWN}, "\n".join(lines))
        self.stdout.flush()


def _ports(text: str) -> list[int]:
    match = re.fullmatch(r"(\d{1,5})-(\d{1,5})", text)
    if not match or not 0 < int(match[1]) <= int(match[2]) <= 65535:
        raise ArgumentTypeError(f"{text} is not a range of ports. Give one such as 30000-30099.")
    return list(range(int(match[1]), int(match[2]) + 1))
