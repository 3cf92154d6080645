"""Runs the site on Waitress, the worker, or both in one process."""

import errno
import os
import signal
import socket
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from urllib.parse import urlsplit

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from waitress.server import create_server

from closemark.celery import app
from common import long_downloads
from common.refusals import Refusal
from jobs.worker import Worker

WEB_THREADS = 8 + long_downloads.AT_ONCE
# An idle client keeps its connection for two minutes, and past the limit new ones wait for it.
MOST_CONNECTIONS = 1_000
STALLED_SECONDS = 120
LARGEST_REQUEST = 512 * 1024**2
EVERY_INTERFACE = ("0.0.0.0", "::")


def serve(host: str, port: int, *, with_worker: bool, on_ready: Callable[[str], None]) -> None:
    """Returns after Ctrl-C or SIGTERM. Port 0 takes any that is free."""
    with _until_stopped(), _listen(host, port) as listener:
        address = answer_to(host, listener.getsockname()[1])
        _drop_stalled_clients(listener)
        server = create_server(
            get_wsgi_application(),
            sockets=[listener],
            threads=WEB_THREADS,
            connection_limit=_room_for_connections(),
            max_request_body_size=LARGEST_REQUEST,
            url_scheme=urlsplit(settings.SITE_URL).scheme,  # a proxy in front may speak HTTPS
            clear_untrusted_proxy_headers=not settings.PROXIES,
            asyncore_use_poll=True,
            ident="Closemark",
        )
        with Worker(app).running() if with_worker else nullcontext():
            on_ready(address)
            server.run()


def work(*, jobs: bool = True, schedule: bool = True, on_ready: Callable[[], None]) -> None:
    """The worker, the scheduler or both, until Ctrl-C or SIGTERM."""
    with _until_stopped():
        worker = Worker(app, jobs=jobs, schedule=schedule)
        with worker.running():
            on_ready()
            while True:
                time.sleep(1)
                worker.require_alive()


def require_free_port(host: str, port: int) -> None:
    _listen(host, port).close()


def _listen(host: str, port: int) -> socket.socket:
    if not 0 <= port <= 65535:
        raise Refusal(f"There is no port {port}. Give --port a number from 1 to 65535.")
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family, backlog=1024)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            cure = "Stop what is using it, or choose another with --port."
            raise Refusal(f"Port {port} on {host} is in use. {cure}") from None
        cure = "Check --host and --port."
        raise Refusal(f"Cannot listen on {host}, port {port}: {error.strerror}. {cure}") from None


def _room_for_connections() -> int:
    """Each may need a second file, for a large request or reply."""
    if sys.platform == "win32":
        return 500  # select() there takes 512 sockets
    import resource

    files, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = 3 * MOST_CONNECTIONS
    if 0 <= files < wanted:
        files = wanted if most == resource.RLIM_INFINITY else min(wanted, most)
        resource.setrlimit(resource.RLIMIT_NOFILE, (files, most))
        return files // 3
    return MOST_CONNECTIONS


def _drop_stalled_clients(listener: socket.socket) -> None:
    """Waitress would wait for ever on one that stops reading. Only Linux has the option."""
    if hasattr(socket, "TCP_USER_TIMEOUT"):
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_USER_TIMEOUT, STALLED_SECONDS * 1000)


def answer_to(host: str, port: int) -> str:
    """Lets requests name this host, and returns the address to open."""
    name = f"[{host}]" if ":" in host else host
    settings.ALLOWED_HOSTS.append(name)
    if host in EVERY_INTERFACE:
        settings.ALLOWED_HOSTS.append(socket.gethostname())
        name = "localhost"
    address = f"http://{name}:{port}"
    if not os.environ.get("CLOSEMARK_URL"):
        settings.SITE_URL = address
    return address


@contextmanager
def _until_stopped() -> Iterator[None]:
    # Ctrl-C is named too, since a shell starts a background job with it ignored.
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.default_int_handler)
    with suppress(KeyboardInterrupt):
        yield
