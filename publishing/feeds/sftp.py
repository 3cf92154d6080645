"""The tree by SFTP. The server offers no shell, command or forwarding."""

import os
import socket
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from socketserver import BaseRequestHandler, ThreadingTCPServer
from threading import BoundedSemaphore, Thread
from typing import Any, TypeVar

import paramiko
from paramiko import SFTPAttributes, common, sftp

from publishing.feeds import logins
from publishing.feeds.clients import Clients
from publishing.feeds.tree import Node, Tree, database, normal

T = TypeVar("T")

MOST_CLIENTS = 512
SECONDS_TO_SIGN_IN = 60
SECONDS_BETWEEN_PINGS = 60
WRITING = os.O_WRONLY | os.O_RDWR | os.O_CREAT | os.O_TRUNC | os.O_APPEND


class Door(paramiko.ServerInterface):
    def __init__(self, on_login: Callable[[str], None]) -> None:
        self._on_login = on_login

    def get_allowed_auths(self, username: str) -> str:
        return "publickey,password"

    def check_auth_password(self, username: str, password: str | bytes) -> int:
        with database():  # paramiko passes bytes that are not UTF-8 as they are
            opens = isinstance(password, str) and logins.password_opens(username, password)
        return self._answer(username, opens)

    def check_auth_publickey(self, username: str, key: paramiko.PKey) -> int:
        with database():
            opens = logins.key_opens(username, key.asbytes())
        return self._answer(username, opens)

    def _answer(self, username: str, opens: bool) -> int:
        if not opens:
            return common.AUTH_FAILED
        self._on_login(username)
        return common.AUTH_SUCCESSFUL

    def check_channel_request(self, kind: str, chanid: int) -> int:
        if kind == "session":
            return common.OPEN_SUCCEEDED
        return common.OPEN_FAILED_ADMINISTRATIVELY_PROHIBITED


class Files(paramiko.SFTPServerInterface):
    def __init__(self, server: Door, transport: paramiko.Transport) -> None:
        super().__init__(server)
        self._username = transport.get_username() or ""

    def ask(self, question: Callable[[Tree], T]) -> T | int:
        """The answer from the tree as it now stands, or an error code."""
        try:
            with database():
                return question(Tree.of(self._username))
        except OSError as error:
            return paramiko.SFTPServer.convert_errno(error.errno or 0)

    def canonicalize(self, path: str) -> str:
        return normal(path)

    def list_folder(self, path: str) -> list[SFTPAttributes] | int:
        return self.ask(lambda tree: [_described(*each) for each in tree.listing(path).items()])

    def stat(self, path: str) -> SFTPAttributes | int:
        return self.ask(lambda tree: _described(path, tree.find(path)))

    lstat = stat

    def open(self, path: str, flags: int, attr: SFTPAttributes) -> paramiko.SFTPHandle | int:
        if flags & WRITING:
            return sftp.SFTP_PERMISSION_DENIED
        return self.ask(lambda tree: OpenFile(self, path, tree))

    def _refuse(self, *args: Any, **kwargs: Any) -> int:
        return sftp.SFTP_PERMISSION_DENIED

    remove = rename = posix_rename = mkdir = rmdir = chattr = symlink = _refuse


class OpenFile(paramiko.SFTPHandle):
    """Keeps the bytes that it opened, so that a correction cannot splice two revisions."""

    def __init__(self, files: Files, path: str, tree: Tree) -> None:
        super().__init__()
        self._files, self._path = files, path
        self._content = tree.content(path)
        self._node = Node(tree.find(path).changed_at, len(self._content), lambda: self._content)

    def read(self, offset: int, length: int) -> bytes | int:
        allowed = self._files.ask(lambda tree: tree.find(self._path))
        return allowed if isinstance(allowed, int) else self._content[offset : offset + length]

    def stat(self) -> SFTPAttributes:
        return _described(self._path, self._node)


def _described(name: str, node: Node) -> SFTPAttributes:
    return SFTPAttributes.from_stat(node.stat(name), name)


class Server(ThreadingTCPServer):
    daemon_threads = True

    def __init__(self, listener: socket.socket, host_key: paramiko.PKey, clients: Clients) -> None:
        super().__init__(listener.getsockname(), BaseRequestHandler, bind_and_activate=False)
        self.socket.close()
        self.socket, self._host_key = listener, host_key
        self._clients = clients
        self._room = BoundedSemaphore(MOST_CLIENTS)

    def finish_request(self, request: Any, client_address: Any) -> None:
        if self._room.acquire(blocking=False):
            try:
                self._converse(request)
            finally:
                self._clients.remove(request)
                self._room.release()

    def _converse(self, connection: socket.socket) -> None:
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        hung_up = suppress(paramiko.SSHException, EOFError, OSError)
        with hung_up, paramiko.Transport(connection) as transport:
            transport.add_server_key(self._host_key)
            transport.set_subsystem_handler("sftp", paramiko.SFTPServer, Files, transport)
            transport.start_server(
                server=Door(partial(self._clients.add, connection, hang_up=transport.close))
            )
            transport.join(SECONDS_TO_SIGN_IN)
            if transport.is_authenticated():
                transport.set_keepalive(SECONDS_BETWEEN_PINGS)
                transport.join()


@contextmanager
def serving(listener: socket.socket, host_key: paramiko.PKey, clients: Clients) -> Iterator[None]:
    with Server(listener, host_key, clients) as server:
        Thread(target=server.serve_forever, args=[0.1], name="sftp", daemon=True).start()
        try:
            yield
        finally:
            server.shutdown()
