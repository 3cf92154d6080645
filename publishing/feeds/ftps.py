"""The tree by FTP, with TLS required on the control and data connections."""

import fnmatch
import io
import os
import posixpath
import socket
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from threading import Event, Thread
from typing import Any

from django.db import Error
from OpenSSL import SSL
from pyftpdlib.authorizers import DummyAuthorizer
from pyftpdlib.exceptions import AuthenticationFailed
from pyftpdlib.filesystems import AbstractedFS
from pyftpdlib.handlers import TLS_DTPHandler, TLS_FTPHandler
from pyftpdlib.ioloop import IOLoop
from pyftpdlib.servers import ThreadedFTPServer

from common.outages import outage_of
from publishing.feeds import logins
from publishing.feeds.clients import Clients
from publishing.feeds.tree import Node, Tree, database, normal

READING = "elr"  # pyftpdlib's letters for entering, listing and retrieving
# STOU makes its file before it asks for permission. The others have the server call the client.
WITHHELD = ("STOU", "PORT", "EPRT")


class Authorizer(DummyAuthorizer):
    def validate_authentication(self, username: str, password: str, handler: Any) -> None:
        if not logins.password_opens(username, password):
            raise AuthenticationFailed

    def get_home_dir(self, username: str) -> str:
        return "/"

    def get_perms(self, username: str) -> str:
        return READING

    def has_perm(self, username: str, perm: str, path: str | None = None) -> bool:
        return perm in READING

    def get_msg_login(self, username: str) -> str:
        return "Signed in."

    def get_msg_quit(self, username: str) -> str:
        return "Goodbye."


class Files(AbstractedFS):
    """Replaces every method by which a reading command would reach the disk."""

    tree: Tree

    def realpath(self, path: str) -> str:
        return normal(path)

    def chdir(self, path: str) -> None:
        self.tree.listing(path)
        self.cwd = normal(path)

    def listdir(self, path: str) -> list[str]:
        return sorted(self.tree.listing(path))

    def open(self, filename: str, mode: str) -> io.BytesIO:
        file = io.BytesIO(self.tree.content(filename))
        file.name = filename
        return file

    def stat(self, path: str) -> os.stat_result:
        return self.tree.find(path).stat(path)

    lstat = stat

    def lexists(self, path: str) -> bool:
        return self._node(path) is not None

    def isfile(self, path: str) -> bool:
        return bool((node := self._node(path)) and node.read)

    def isdir(self, path: str) -> bool:
        return bool((node := self._node(path)) and not node.read)

    def getsize(self, path: str) -> int:
        return self.stat(path).st_size

    def getmtime(self, path: str) -> float:
        return self.stat(path).st_mtime

    def get_user_by_uid(self, uid: int) -> str:
        return "desk"

    get_group_by_gid = get_user_by_uid

    # These two are lazy, and would otherwise read the database after the command has ended.
    def format_list(self, *args: Any, **kwargs: Any) -> Iterator[bytes]:
        return iter(list(super().format_list(*args, **kwargs)))

    def format_mlsx(self, *args: Any, **kwargs: Any) -> Iterator[bytes]:
        return iter(list(super().format_mlsx(*args, **kwargs)))

    def _node(self, path: str) -> Node | None:
        try:
            return self.tree.find(path)
        except FileNotFoundError:
            return None


class Transfer(TLS_DTPHandler):
    def send(self, data: bytes) -> int:
        """The library takes an empty TLS write, as of an empty folder, for a lost connection."""
        return super().send(data) if data else 0


class Handler(TLS_FTPHandler):
    clients: Clients
    authorizer = Authorizer()
    abstracted_fs = Files
    dtp_handler = Transfer
    banner = "Closemark feeds."
    tls_control_required = tls_data_required = True
    use_sendfile = False
    proto_cmds = {
        name: each for name, each in TLS_FTPHandler.proto_cmds.items() if name not in WITHHELD
    }

    def on_login(self, username: str) -> None:
        self.clients.add(self, username, self._hang_up)

    def on_disconnect(self) -> None:
        self.clients.remove(self)

    def _hang_up(self) -> None:
        """From another thread. This client's own then finds its sockets ended, and tidies up."""
        for channel in filter(None, (self.data_channel, self)):
            with suppress(OSError):
                channel.socket.sock_shutdown(socket.SHUT_RDWR)

    def pre_process_command(self, line: str, cmd: str, arg: str) -> None:
        try:
            with database():
                self._obey(line, cmd, arg)
        except Error as error:
            if not (outage := outage_of(error)):
                raise
            self.respond(f"421 {outage} Try again shortly.")
            self.close_when_done()

    def _obey(self, line: str, cmd: str, arg: str) -> None:
        try:
            if self.authenticated:
                self.fs.tree = Tree.of(self.username)
        except PermissionError as error:
            self.respond(f"530 {error.strerror}.")
            self.close_when_done()
        else:
            super().pre_process_command(line, cmd, arg)

    def ftp_NLST(self, path: str) -> None:
        """For `mget *.csv`, an FTP client leaves the matching to the server."""
        folder, pattern = posixpath.split(path)
        if not set(pattern) & set("*?[") or not self.fs.isdir(folder):
            super().ftp_NLST(path)
            return
        place = posixpath.relpath(folder, self.fs.cwd)
        names = fnmatch.filter(self.fs.listdir(folder), pattern)
        lines = (posixpath.normpath(f"{place}/{name}") + "\r\n" for name in names)
        self.push_dtp_data("".join(lines).encode(), cmd="NLST")

    def ftp_PROT(self, line: str) -> None:
        """The library would let a client go back to clear data once it has its port."""
        if line.upper() == "C":
            self.respond("534 Data must be protected: use PROT P.")
        else:
            super().ftp_PROT(line)


@contextmanager
def serving(
    listener: socket.socket,
    context: SSL.Context,
    passive_ports: Sequence[int] | None,
    public_address: str | None,
    clients: Clients,
) -> Iterator[None]:
    options = {
        "clients": clients,
        "ssl_context": context,
        "passive_ports": passive_ports,
        "masquerade_address": public_address,
    }
    server = ThreadedFTPServer(listener, type("Handler", (Handler,), options), ioloop=IOLoop())
    stopping = Event()

    def accept() -> None:
        while not stopping.is_set():
            server.serve_forever(timeout=0.1, blocking=False, handle_exit=False)
        server.close_all()

    thread = Thread(target=accept, name="ftps", daemon=True)
    thread.start()
    try:
        yield
    finally:
        stopping.set()
        thread.join()
