import re
from typing import Any
from urllib.parse import unquote

from closemark import environment

PORTS = {"smtp": 25, "smtp+starttls": 587, "smtps": 465}


def mail_settings(url: str) -> dict[str, Any]:
    """Django's settings for an address such as smtps://name:password@mail.example.org."""
    parts = environment.split("SMTP_URL", url, PORTS)
    if not parts.hostname:
        environment.refuse("SMTP_URL", "must name a host, as in smtps://mail.example.org")
    return {
        "EMAIL_HOST": parts.hostname,
        "EMAIL_PORT": parts.port or PORTS[parts.scheme],
        "EMAIL_HOST_USER": unquote(parts.username or ""),
        "EMAIL_HOST_PASSWORD": unquote(parts.password or ""),
        "EMAIL_USE_TLS": parts.scheme == "smtp+starttls",
        "EMAIL_USE_SSL": parts.scheme == "smtps",
        "EMAIL_TIMEOUT": 20,
    }


def sender(site_host: str) -> str:
    address = environment.text("CLOSEMARK_MAIL_FROM", f"desk@{site_host}")
    if not re.fullmatch(r"[^@\s<>]+@[^@\s<>]+|.*<[^@\s<>]+@[^@\s<>]+>", address):
        environment.refuse("CLOSEMARK_MAIL_FROM", "must be an address, such as desk@example.org")
    return address
