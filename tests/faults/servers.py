"""A Redis server and a TCP proxy that belong to one test, so that it may break them."""

import ctypes
import select
import socket
import struct
import subprocess
from contextlib import suppress
from threading import Thread

import redis
from redis.backoff import NoBackoff
from redis.retry import Retry

from tests.faults.changes import wait_for

SO_ATTACH_FILTER = 26  # Linux's
DROP_EVERY_PACKET = ctypes.create_string_buffer(struct.pack("HBBI", 0x06, 0, 0, 0))


class RedisServer:
    """It keeps nothing on disk, so it always starts empty."""

    def __init__(self, port, folder):
        self._port, self._folder = port, folder
        self.client = redis.Redis("127.0.0.1", port, retry=Retry(NoBackoff(), 0))

    def start(self):
        command = ["redis-server", "--bind", "127.0.0.1", "--port", str(self._port), "--save", ""]
        self.popen = subprocess.Popen(command, cwd=self._folder, stdout=subprocess.DEVNULL)
        wait_for(self._answers, "Redis")

    def kill(self):
        self.client.close()
        self.popen.kill()
        self.popen.wait()

    def _answers(self):
        assert self.popen.poll() is None, "Redis did not start"
        with suppress(redis.ConnectionError):
            return self.client.info("server")["process_id"] == self.popen.pid


class Proxy:
    def __init__(self, host, port):
        self._server = (host, port)
        self._listener = socket.create_server(("127.0.0.1", 0))
        self._clients = set()
        self._is_cut = False
        self.port = self._listener.getsockname()[1]
        self.cut_at = None  # the server's words that are never to arrive
        Thread(target=self._accept, daemon=True).start()

    def cut(self):
        self._is_cut = True
        for client in list(self._clients):
            with suppress(OSError):
                client.shutdown(socket.SHUT_RDWR)

    def mend(self):
        self._is_cut, self.cut_at = False, None

    def go_silent(self):
        """Its present connections lose every packet, with no word to either end."""
        program = struct.pack("HP", 1, ctypes.addressof(DROP_EVERY_PACKET))
        for client in list(self._clients):
            client.setsockopt(socket.SOL_SOCKET, SO_ATTACH_FILTER, program)

    def close(self):
        self.cut()
        with self._listener, suppress(OSError):
            self._listener.shutdown(socket.SHUT_RDWR)

    def _accept(self):
        with suppress(OSError):
            while client := self._listener.accept()[0]:
                Thread(target=self._relay, args=[client], daemon=True).start()

    def _relay(self, client):
        self._clients.add(client)
        with suppress(OSError), client, socket.create_connection(self._server) as server:
            other = {client: server, server: client}
            for each in other:
                each.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            while not self._is_cut:
                source = select.select(other, [], [])[0][0]
                if not (data := source.recv(65536)):
                    break
                if source is server and self.cut_at and self.cut_at in data:
                    self.cut()
                    break
                other[source].sendall(data)
            self._clients.discard(client)
