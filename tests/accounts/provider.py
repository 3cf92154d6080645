"""A small OpenID Connect provider on the loopback address. It checks the client, and PKCE."""

import hashlib
import json
import secrets
import time
from base64 import urlsafe_b64encode
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from urllib.parse import parse_qsl, urlencode, urlsplit

import jwt
from cryptography.hazmat.primitives.asymmetric import ec


def new_key():
    return ec.generate_private_key(ec.SECP256R1())


class Provider(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.issuer = f"http://127.0.0.1:{self.server_port}"
        self.client = {"client_id": "desk", "client_secret": secrets.token_hex(8)}
        self.key, self.grants = new_key(), {}
        self.reset()

    def reset(self):
        self.claims = {"sub": "subject-1"}  # what it says of whoever comes
        self.signing = self.key, "ES256"

    @property
    def settings(self):
        return {"issuer": self.issuer, "name": "Example ID", **self.client}

    def token_for(self, form):
        asked = self.grants.pop(form["code"])
        digest = hashlib.sha256(form["code_verifier"].encode()).digest()
        assert urlsafe_b64encode(digest).decode().rstrip("=") == asked["code_challenge"]
        assert form["redirect_uri"] == asked["redirect_uri"]
        assert self.client.items() <= form.items()
        now = int(time.time())
        claims = {"iss": self.issuer, "aud": "desk", "iat": now + 5, "exp": now + 300}
        claims |= {"nonce": asked["nonce"], **self.claims}
        return jwt.encode(claims, *self.signing, headers={"kid": "one"})


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        provider, url = self.server, urlsplit(self.path)
        if url.path == "/authorize":
            asked, code = dict(parse_qsl(url.query)), secrets.token_hex(8)
            provider.grants[code] = asked
            answer = urlencode({"code": code, "state": asked["state"]})
            self.reply({}, 302, Location=f"{asked['redirect_uri']}?{answer}")
        elif url.path == "/keys":
            key = jwt.algorithms.ECAlgorithm.to_jwk(provider.key.public_key(), as_dict=True)
            self.reply({"keys": [key | {"kid": "one", "alg": "ES256"}]})
        elif url.path == "/.well-known/openid-configuration":
            self.reply(
                {
                    "issuer": provider.issuer,
                    "authorization_endpoint": f"{provider.issuer}/authorize",
                    "token_endpoint": f"{provider.issuer}/token",
                    "jwks_uri": f"{provider.issuer}/keys",
                }
            )
        else:
            self.reply({}, 404)

    def do_POST(self):
        form = dict(parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode()))
        self.reply({"access_token": "unused", "id_token": self.server.token_for(form)})

    def reply(self, content, status=200, **headers):
        self.send_response(status)
        for name, value in (headers | {"Content-Type": "application/json"}).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(json.dumps(content).encode())

    def log_message(self, *arguments):
        pass


@contextmanager
def running_provider():
    with Provider() as provider:
        Thread(target=provider.serve_forever, args=[0.05], daemon=True).start()
        try:
            yield provider
        finally:
            provider.shutdown()
