"""Splits a pasted chat into messages."""

import re
from dataclasses import dataclass

_STAMP = r"(?:\d{1,4}[-/.]\d\d?[-/.]\d{2,4},?[ T])?\d\d?:\d\d(?::\d\d)?(?:\s?[AaPp][Mm])?"
_NAME = r"[^\s:\[(][^:\[(]{0,60}?"
_SHAPES = (
    rf"[\[(]?(?P<stamp>{_STAMP})[\])]?[\s-]+(?P<speaker>{_NAME}):(?:\s+|$)(?P<text>.*)",
    rf"(?P<speaker>{_NAME})\s*[\[(](?P<stamp>{_STAMP})[\])]:?\s*(?P<text>.*)",
    rf"(?P<stamp>)(?P<speaker>{_NAME})(?<!buyer)(?<!seller)(?<!source):(?:\s+|$)(?P<text>.*)",
)


@dataclass(frozen=True)
class Message:
    text: str
    speaker: str = ""
    stamp: str = ""
    original: str = ""  # as it was pasted, whatever has been done to `text` since


def messages_in(chat: str) -> list[Message]:
    """A line with no name goes on from the one before."""
    messages, speaker, stamp = [], "", ""
    for line in map(str.strip, chat.splitlines()):
        text = line
        if match := next(filter(None, (re.fullmatch(shape, line) for shape in _SHAPES)), None):
            speaker, stamp, text = match["speaker"].strip(), match["stamp"], match["text"]
        if text:
            messages.append(Message(text, speaker, stamp, line))
    return messages
