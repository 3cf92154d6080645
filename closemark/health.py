"""`closemark health PART`, for a container's health check. It is quick, as it loads no desk."""

import json
import socket
import sys
import time
from argparse import ArgumentParser
from contextlib import closing, suppress
from http.client import HTTPConnection, HTTPException

from closemark.home import open_home

HELP = "Exits non-zero unless that part of the desk is working on this machine."
HOST = "127.0.0.1"
PATIENCE_SECONDS = 5
# Each scheduler sends a sweep every five seconds, and the workers take them in turn.
SILENCE_SECONDS = 120


class Unhealthy(Exception):
    pass


def main(arguments: list[str]) -> None:
    parser = ArgumentParser(prog="closemark health", description=HELP)
    parser.add_argument("part", choices=["web", "worker", "scheduler", "feeds"])
    for name, port in {"--port": 8000, "--ftps-port": 2121, "--sftp-port": 2222}.items():
        parser.add_argument(name, type=int, default=port, help="default: %(default)s")
    parser.add_argument("--json", action="store_true", help="print only JSON")
    options = parser.parse_args(arguments)
    try:
        if options.part == "web":
            _require_site(options.port)
        elif options.part == "feeds":
            _require_greeting(options.ftps_port, b"220")
            _require_greeting(options.sftp_port, b"SSH-")
        else:
            _require_pulse(options.part)
    except (Unhealthy, OSError, OverflowError, HTTPException) as error:
        sys.exit(f"Not healthy: {error}. See the log of `{options.part}`.")
    if options.json:
        sys.stdout.write(json.dumps({options.part: True}) + "\n")


def pulse(part: str) -> None:
    """Notes that the worker has finished a task, or that the scheduler has sent one."""
    with suppress(OSError):  # the health check then fails, and the work goes on
        (open_home() / f"{part}.pulse").touch()


def _require_pulse(part: str) -> None:
    path = open_home() / f"{part}.pulse"
    if not path.exists() or time.time() - path.stat().st_mtime > SILENCE_SECONDS:
        raise Unhealthy(f"no {part} here has handled a task in {SILENCE_SECONDS} seconds")


def _require_site(port: int) -> None:
    with closing(HTTPConnection(HOST, port, timeout=PATIENCE_SECONDS)) as site:
        site.request("GET", "/healthz")
        reply = site.getresponse()
        if reply.status != 200:
            raise Unhealthy(f"/healthz gives {reply.status} {reply.read(200)!r}")


def _require_greeting(port: int, greeting: bytes) -> None:
    with (
        socket.create_connection((HOST, port), PATIENCE_SECONDS) as server,
        server.makefile("rb") as lines,
    ):
        if not lines.readline(200).startswith(greeting):
            raise Unhealthy(f"port {port} does not greet as a feed does")
