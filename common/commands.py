"""What every command shares: refusals without tracebacks, and tables or JSON."""

import json
import os
import signal
import sys
from argparse import ArgumentParser, ArgumentTypeError
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import Any, TypeVar

from django.core.management import BaseCommand, CommandError, CommandParser
from django.db import DatabaseError, Error, OperationalError

from common.canonical import plain_data
from common.outages import explain, outage_of
from common.refusals import REFUSALS, Refusal
from common.releases import require_current
from common.terminal import table
from tabular import cells, limits

T = TypeVar("T")


class DeskCommand(BaseCommand):
    requires_system_checks: list[str] = []
    suppressed_base_arguments = {
        "--force-color",
        "--no-color",
        "--pythonpath",
        "--settings",
        "--traceback",
        "--verbosity",
        "--version",
    }
    needs_desk = True

    def create_parser(self, prog_name: str, subcommand: str, **kwargs: Any) -> CommandParser:
        parser = super().create_parser(prog_name, subcommand, **kwargs)
        parser.add_argument("--json", action="store_true", help="print only JSON")
        return parser

    def execute(self, *args: Any, **options: Any) -> Any:
        self.as_json = options.get("json", False)
        try:
            if self.needs_desk:
                require_current()
            return super().execute(*args, **options)
        except REFUSALS as error:
            raise CommandError(str(error)) from None
        except Error as error:
            if not (trouble := _trouble_with(error)):
                raise
            raise CommandError(f"{trouble}\nThe database said: {str(error).strip()}") from None
        except BrokenPipeError:  # as under `| head`
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return None

    def show(self, data: object, text: str) -> None:
        """Prints `data` under --json, and otherwise `text`."""
        self.stdout.write(json.dumps(plain_data(data), indent=1) if self.as_json else text)

    def show_rows(self, rows: Sequence[Mapping[str, object]], *, empty: str = "None.") -> None:
        self.show(rows, "" if self.as_json else table(rows) or empty)


def _trouble_with(error: Error) -> str:
    """Empty if the fault is in our code."""
    cure = "Check DATABASE_URL or CLOSEMARK_HOME, and the free disk space."
    if outage := outage_of(error):
        return f"{explain(outage)} {cure}"
    if type(error) is DatabaseError:
        return "The database is damaged. Move it aside, and run: closemark restore FILE"
    return f"The database failed. {cure}" if isinstance(error, OperationalError) else ""


@contextmanager
def stoppable(message: str) -> Iterator[None]:
    """Ctrl-C and SIGTERM both unwind the work, so that it clears up, and end in this message."""
    usual = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        yield
    except KeyboardInterrupt:
        raise Refusal(message) from None
    finally:
        signal.signal(signal.SIGTERM, usual)


def read_file(path: str) -> bytes:
    """One that is over the limit is refused unread. A stream is read only just past it."""
    try:
        if path != "-" and Path(path).stat().st_size > limits.FILE_BYTES:
            raise Refusal(limits.too_large())
        with nullcontext(sys.stdin.buffer) if path == "-" else Path(path).open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except OSError as error:
        raise Refusal(f"Cannot read {path}: {error.strerror}. Check the file's path.") from None
    if len(data) > limits.FILE_BYTES:
        raise Refusal(limits.too_large())
    return data


def option(parse: Callable[[str], T]) -> Callable[[str], T]:
    """An argparse type that reports the parser's own message."""

    def parse_option(text: str) -> T:
        try:
            return parse(text)
        except REFUSALS as error:
            raise ArgumentTypeError(str(error)) from None

    return parse_option


def add_date(parser: ArgumentParser, flag: str, dest: str, *, required: bool = True) -> None:
    parser.add_argument(
        flag, dest=dest, type=option(cells.parse_date), required=required, metavar="DATE"
    )


def add_file_options(parser: ArgumentParser) -> None:
    parser.add_argument("file", help="CSV, TSV, XLS, XLSX, ODS or zip; - is standard input")
    parser.add_argument("--sheet", help="the workbook's sheet to read")
    parser.add_argument(
        "--date-order", choices=["dmy", "mdy", "ymd"], help="how to read 01/02/2017"
    )
    parser.add_argument("--decimal-mark", choices=[".", ","], help="how to read 1,234")


def file_options(options: Mapping[str, Any]) -> dict[str, Any]:
    return {name: options[name] for name in ("sheet", "date_order", "decimal_mark")}
