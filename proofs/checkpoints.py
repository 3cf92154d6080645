"""The text of a checkpoint, as c2sp.org/tlog-checkpoint: a log's name, its size and its root."""

import re
from base64 import b64decode, b64encode
from typing import NamedTuple

from proofs.errors import ProofError

FORM = re.compile(r"(.+)\n(0|[1-9][0-9]{0,18})\n([A-Za-z0-9+/]{43}=)\n(?:.+\n)*")


class TreeHead(NamedTuple):
    origin: str
    size: int
    root: bytes

    @classmethod
    def parse(cls, text: str) -> "TreeHead":
        match = FORM.fullmatch(text)
        if not match:
            raise ProofError("It is not a checkpoint.")
        return cls(match[1], int(match[2]), b64decode(match[3]))

    @property
    def text(self) -> str:
        return f"{self.origin}\n{self.size}\n{b64encode(self.root).decode()}\n"
