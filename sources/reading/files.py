import re
from dataclasses import dataclass

from common.refusals import Refusal
from sources.names import tidy
from tabular.decoding import decode
from tabular.errors import TableError

MEGABYTE = 1024 * 1024
LARGEST_FILE = 20 * MEGABYTE
LONGEST_NAME = 200


@dataclass(frozen=True)
class File:
    name: str
    content: bytes


def check_size(name: str, size: int) -> None:
    if size > LARGEST_FILE:
        limit = f"{LARGEST_FILE // MEGABYTE} MB"
        raise Refusal(f"{name} is over {limit}. Split it or compress it.")


def safe_name(name: str) -> str:
    """With no folder and nothing invisible. A long one keeps its end, and so its type."""
    return tidy(re.split(r"[/\\]", name)[-1])[-LONGEST_NAME:].strip(". ") or "attachment"


def storable(text: str) -> str:
    """With one kind of line ending, and no character that a database refuses."""
    return re.sub("[\x00\ud800-\udfff]", "\ufffd", re.sub(r"\r+\n?", "\n", text)).strip()


def unlabelled_text(data: bytes) -> str | None:
    try:
        return decode(data)
    except TableError:
        return None
