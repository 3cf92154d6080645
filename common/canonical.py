"""The one way in which data becomes text to be hashed. Stored hashes depend on it: never change it.

The text is JSON with sorted keys, no spaces and no escapes beyond those that JSON requires. It
holds no floats. Decimals are strings with their digits kept, instants are UTC to the microsecond,
and bytes are stood for by their SHA-256.
"""

import hashlib
import json
from collections.abc import Mapping
from datetime import UTC, date, datetime, time
from decimal import Decimal
from typing import Any

import msgspec


def plain_data(value: object) -> Any:
    match value:
        case None | bool() | int() | str():
            return value
        case Decimal():
            return format(value, "f")
        case datetime() if value.tzinfo:
            return value.astimezone(UTC).isoformat(timespec="microseconds")[:-6] + "Z"
        case date() | time() if not isinstance(value, datetime):
            return value.isoformat()
        case bytes() | memoryview():
            return f"sha256:{hashlib.sha256(value).hexdigest()}"
        case Mapping():
            return {str(plain_data(key)): plain_data(item) for key, item in value.items()}
        case list() | tuple():
            return [plain_data(item) for item in value]
        case msgspec.Struct():
            return msgspec.to_builtins(value, str_keys=True)
    raise TypeError(f"A {type(value).__name__} has no canonical form")


def canonical(value: object) -> str:
    return json.dumps(plain_data(value), sort_keys=True, separators=(",", ":"), ensure_ascii=False)


def digest(value: object) -> str:
    return hashlib.sha256(canonical(value).encode()).hexdigest()
