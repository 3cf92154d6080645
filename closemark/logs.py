"""Log lines, as JSON or plain text, that hold nothing private.

The desk's own messages are written to be safe. An exception's text is not, as it can quote a row,
and nor is a library's, which can quote an address with its token. So both are cut down here.
"""

import logging
import os
import re
import sys
import threading
import traceback
from collections.abc import Iterator, Mapping
from contextvars import ContextVar
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from pythonjsonlogger.core import RESERVED_ATTRS
from pythonjsonlogger.json import JsonFormatter

FORMATS = ("auto", "json", "plain")
LEVELS = ("debug", "info", "warning", "error")
WITHHELD = "…"
PLACEHOLDER = re.compile(r"%(?:\((\w+)\))?[-.\d]*[sdrif]")
# A path, a URL, a query string or an email address, and all after it, as a path can hold spaces
ADDRESS = re.compile(r"\S*[/?@].*", re.DOTALL)
# Django's own words for these are little but the path and the headers.
REWORDED = {"django.request": "The request failed", "django.security": "The request was refused"}

request_id: ContextVar[str] = ContextVar("request_id", default="")


def logging_settings(format: str, level: str, *, own: list[str]) -> dict[str, Any]:
    """`own` names the desk's packages. Libraries are heard only from warnings up."""
    as_json = format == "json" or (format == "auto" and not (sys.stderr and sys.stderr.isatty()))
    return {
        "version": 1,
        "disable_existing_loggers": False,
        "formatters": {"lines": {"()": Lines, "as_json": as_json, "own": own}},
        # Without an exception, it only repeats the request's own line.
        "filters": {"raised": {"()": lambda: lambda record: bool(record.exc_info)}},
        "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "lines"}},
        "root": {"handlers": ["console"], "level": "ERROR" if level == "error" else "WARNING"},
        "loggers": {
            **{name: {"level": level.upper()} for name in own},
            "django": {"level": "NOTSET"},
            "django.request": {"level": "ERROR", "filters": ["raised"]},
            "waitress.queue": {"level": "ERROR"},
        },
    }


def log_failed_threads() -> None:
    """Python would print their exceptions whole."""

    def log(failure: Any) -> None:
        if failure.exc_type is not SystemExit:
            logging.getLogger(__name__).error("A thread failed", exc_info=failure.exc_value)

    threading.excepthook = log


class Lines(logging.Formatter):
    def __init__(self, *, as_json: bool, own: list[str]) -> None:
        super().__init__()
        self._json = JsonFormatter() if as_json else None
        self._own = set(own)

    def format(self, record: logging.LogRecord) -> str:
        line = self._line(record)
        if self._json:
            return self._json.jsonify_log_record(line)
        trace = line.pop("traceback", [])
        words = [line.pop(name) for name in ("time", "level", "logger", "message")]
        words += [f"{name}={value}" for name, value in line.items()]
        return "\n  ".join([" ".join(words), *trace])

    def _line(self, record: logging.LogRecord) -> dict[str, Any]:
        is_own = record.name.partition(".")[0] in self._own
        line: dict[str, Any] = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname,
            "logger": record.name,
            "message": record.getMessage() if is_own else _cut_down(record),
        }
        if is_own:
            line |= {key: value for key, value in vars(record).items() if key not in RESERVED_ATTRS}
        if identity := request_id.get():
            line["request_id"] = identity
        if record.exc_info and (error := record.exc_info[1]):
            line |= {"error": _kind(error), "traceback": list(_trace(error))}
        return line


def _cut_down(record: logging.LogRecord) -> str:
    """A library's message, with only numbers and kinds of error filled in."""
    if reworded := REWORDED.get(".".join(record.name.split(".")[:2])):
        return reworded
    if not isinstance(record.msg, str):
        return _shown(record.msg)
    named = record.args if isinstance(record.args, Mapping) else {}
    in_order = iter(record.args if isinstance(record.args, tuple) else ())

    def fill(place: re.Match[str]) -> str:
        return _shown(named.get(place[1]) if place[1] else next(in_order, None))

    return ADDRESS.sub(WITHHELD, PLACEHOLDER.sub(fill, record.msg)).strip()


def _shown(value: object) -> str:
    if isinstance(value, BaseException):
        return _kind(value)
    return str(value) if isinstance(value, int | float) else WITHHELD


def _kind(error: BaseException) -> str:
    """Its class, and the system's or the database's code for the cause."""
    name = f"{type(error).__module__}.{type(error).__qualname__}".removeprefix("builtins.")
    code = getattr(error, "pgcode", None) or getattr(error, "sqlite_errorname", None)
    if isinstance(error, OSError) and type(error).__module__ == "builtins" and error.errno:
        code = os.strerror(error.errno) if isinstance(error.errno, int) else None
    return f"{name} ({code})" if code else name


def _trace(error: BaseException) -> Iterator[str]:
    """Where it was raised, and then where each of its causes was."""
    seen: list[BaseException] = []
    cause: BaseException | None = error
    while cause is not None and cause not in seen:
        if seen:
            yield f"caused by {_kind(cause)}"
        for frame, line in traceback.walk_tb(cause.__traceback__):
            file = Path(*Path(frame.f_code.co_filename).parts[-3:])
            yield f"{file}:{line} in {frame.f_code.co_name}"
        seen.append(cause)
        cause = cause.__cause__ or cause.__context__
