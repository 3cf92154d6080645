"""Reads settings from the environment. A blank one counts as unset, and a bad one is refused.

No refusal repeats a value that could hold a password.
"""

import os
import re
from collections.abc import Collection
from ipaddress import IPv4Address
from typing import NoReturn
from urllib.parse import SplitResult, urlsplit

from django.core.exceptions import ImproperlyConfigured

FEWEST_DIFFERENT = 5  # as Django's own check asks


def refuse(name: str, rule: str) -> NoReturn:
    raise ImproperlyConfigured(f"{name} {rule}") from None


def text(name: str, default: str = "") -> str:
    return os.environ.get(name, "").strip() or default


def number(name: str, default: int, *, least: int = 0) -> int:
    value = text(name, str(default))
    if not re.fullmatch(r"[0-9]{1,15}", value) or int(value) < least:
        refuse(name, f"must be a whole number, {least} or more. It is “{value}”.")
    return int(value)


def choice(name: str, default: str, *, among: Collection[str]) -> str:
    value = text(name, default)
    if value.lower() not in among:
        refuse(name, f"must be one of {', '.join(among)}. It is “{value}”.")
    return value.lower()


def ipv4_address(name: str) -> str:
    value = text(name)
    try:
        return value and str(IPv4Address(value))
    except ValueError:
        refuse(name, f"must be an IPv4 address, such as 192.0.2.10. It is “{value}”.")


def secret(name: str, *, shortest: int) -> str:
    if (value := text(name)) and is_weak(value, shortest):
        cure = "`closemark new_secrets` prints a good one."
        refuse(name, f"is too easy to guess: it needs {shortest} or more random characters. {cure}")
    return value


def is_weak(value: str, shortest: int) -> bool:
    is_plain = len(set(value)) < FEWEST_DIFFERENT or value.startswith("django-insecure-")
    return len(value) < shortest or is_plain


def split(name: str, url: str, schemes: Collection[str]) -> SplitResult:
    try:
        parts = urlsplit(url)
        parts.port  # noqa: B018 (reading it checks it)
    except ValueError:
        cure = "In a password, write / as %2F, ? as %3F and # as %23."
        refuse(name, f"has a host or port that cannot be read. {cure}")
    if parts.scheme not in schemes or "://" not in url:
        refuse(name, f"must start with {' or '.join(f'{each}://' for each in schemes)}")
    return parts


def site_url(name: str, url: str) -> str:
    """As a browser sends it in `Origin`: in lower case, and without its scheme's usual port."""
    parts = split(name, url, ("https", "http"))
    is_host = re.fullmatch(r"([a-z0-9.-]+|\[[0-9a-f:.]+\])(:\d+)?", parts.netloc.lower())
    if not is_host or parts.path.strip("/") or parts.query or parts.fragment:
        refuse(name, "must be a host with nothing after it, such as https://desk.example.org")
    usual_port = {"https": ":443", "http": ":80"}[parts.scheme]
    return f"{parts.scheme}://{parts.netloc.lower().removesuffix(usual_port)}"


def redis_url(name: str) -> str:
    if url := text(name):
        parts = split(name, url, ("redis", "rediss"))
        if not parts.hostname or not re.fullmatch(r"/?\d*", parts.path):
            refuse(name, "must be a host and a database's number: redis://localhost:6379/0")
    return url
