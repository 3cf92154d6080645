"""Real feed servers on the loopback address, and real clients. It needs `real_commits`.

with running_feeds(tmp_path) as feeds:
    feeds.by_ftps(user, "lng-daily/latest.csv") == feeds.by_sftp(user, "lng-daily/latest.csv")
"""

import shutil
import ssl
import subprocess
from contextlib import closing, contextmanager
from ftplib import FTP_TLS

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
from cryptography.hazmat.primitives.serialization import (
    Encoding,
    NoEncryption,
    PrivateFormat,
    PublicFormat,
)
from django.utils import timezone

from publishing.feeds import identity
from publishing.feeds.logins import add_login
from publishing.feeds.servers import running
from tests.shared import unavailable

HOST = "127.0.0.1"


class Feeds:
    def __init__(self, server, folder):
        self.server, self.folder = server, folder

    def login(self, user, public_key=""):
        now = timezone.now()
        return add_login(actor=user, now=now, user=user, label="A test", public_key=public_key)

    @contextmanager
    def ftps(self, username, password):
        """It checks the certificate that subscribers are given."""
        context = ssl.create_default_context(cadata=bytes(self.server.certificate).decode())
        context.verify_flags |= 0x200000  # no check of dates: a test's clock is not OpenSSL's
        with closing(FTP_TLS(context=context, timeout=60)) as client:
            client.connect(HOST, self.server.ftps_port)
            client.login(str(username), password)
            client.prot_p()
            yield client

    def by_ftps(self, user, path):
        with self.ftps(*self.login(user)) as client:
            return retrieve(client, path)

    def sftp(self, user, *commands):
        """Runs OpenSSH's client in `folder`, with a new key, checking the host's."""
        if not shutil.which("sftp"):
            unavailable("OpenSSH's sftp")
        key, key_file = Ed25519PrivateKey.generate(), self.folder / "key"
        key_file.touch(mode=0o600)
        key_file.write_bytes(key.private_bytes(Encoding.PEM, PrivateFormat.OpenSSH, NoEncryption()))
        public = key.public_key().public_bytes(Encoding.OpenSSH, PublicFormat.OpenSSH)
        login, _ = self.login(user, public.decode())
        port, host_key = self.server.sftp_port, identity.host_key()
        known = f"[{HOST}]:{port} {host_key.get_name()} {host_key.get_base64()}\n"
        (self.folder / "known").write_text(known)
        options = ["UserKnownHostsFile=known", "StrictHostKeyChecking=yes", "IdentityAgent=none"]
        command = ["sftp", "-F", "none", "-b", "-", "-i", "key", "-P", str(port)]
        return subprocess.run(
            [*command, *(f"-o{each}" for each in options), f"{login}@{HOST}"],
            input="\n".join(commands),
            cwd=self.folder,
            capture_output=True,
            text=True,
            timeout=120,
        )

    def by_sftp(self, user, path):
        fetched = self.folder / "fetched"
        fetched.unlink(missing_ok=True)
        done = self.sftp(user, f"get {path} fetched")
        assert done.returncode == 0, done.stderr
        return fetched.read_bytes()


def retrieve(client, path, rest=None):
    parts = []
    client.retrbinary(f"RETR {path}", parts.append, rest=rest)
    return b"".join(parts)


@contextmanager
def running_feeds(folder):
    with running(now=timezone.now(), host=HOST, ftps_port=0, sftp_port=0) as server:
        yield Feeds(server, folder)
