"""The folders and files that one reader sees. A path is only ever looked up among them."""

import errno
import os
import posixpath
import re
import stat
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date, datetime
from functools import cached_property, partial
from threading import BoundedSemaphore

from django.db import connections
from django.db.models import Max, QuerySet
from django.db.models.functions import Length
from django.utils import timezone

from accounts.models import User
from catalogue.selectors import catalogue_on
from publishing.entitlements import Reader
from publishing.feeds import lists, logins
from publishing.models import IssueFile

DATED_FORMATS = ("csv", "pdf")
DATED = re.compile(r"([0-9]{8})\.\w+")

_turns = BoundedSemaphore(8)


@contextmanager
def database() -> Iterator[None]:
    """Around each request. Every client has a thread, and an idle one holds no connection."""
    with _turns:
        try:
            yield
        finally:
            connections.close_all()


@dataclass(frozen=True)
class Node:
    changed_at: datetime
    size: int = 0
    read: Callable[[], bytes] | None = None  # None is a folder

    def stat(self, path: str) -> os.stat_result:
        mode = stat.S_IFREG | 0o444 if self.read else stat.S_IFDIR | 0o555
        inode, time = zlib.crc32(path.encode(errors="replace")), int(self.changed_at.timestamp())
        return os.stat_result((mode, inode, 0, 1, 0, 0, self.size, time, time, time))


class Tree:
    """It lasts for one request, so a change of entitlement holds from the next."""

    def __init__(self, user: User, now: datetime) -> None:
        self._now = now
        self._reader = Reader(user, now.date())
        self._listed: dict[str, dict[str, Node]] = {}

    @classmethod
    def of(cls, username: str) -> "Tree":
        if (user := logins.holder_of(username)) is None:
            raise PermissionError(errno.EACCES, "This login is no longer valid")
        return cls(user, timezone.now())

    def find(self, path: str) -> Node:
        folder, name = posixpath.split(normal(path))
        if not name:
            times = (each.changed_at for each in self._folders.values())
            return Node(max(times, default=self._now))
        if folder in self._listed or folder == "/":
            found = self.listing(folder)
        elif folder[1:] not in self._folders:
            found = {}
        elif day := _date_in(name):
            found = _dated(self._files(folder[1:]).filter(edition__date=day))
        else:
            found = self._undated(folder[1:])
        if name not in found:
            raise FileNotFoundError(errno.ENOENT, os.strerror(errno.ENOENT))
        return found[name]

    def listing(self, path: str) -> dict[str, Node]:
        if (path := normal(path)) == "/":
            return self._folders
        if self.find(path).read:
            raise NotADirectoryError(errno.ENOTDIR, os.strerror(errno.ENOTDIR))
        if path not in self._listed:
            self._listed[path] = _dated(self._files(path[1:])) | self._undated(path[1:])
        return self._listed[path]

    def content(self, path: str) -> bytes:
        if (read := self.find(path).read) is None:
            raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
        return read()

    @cached_property
    def _folders(self) -> dict[str, Node]:
        last = self._reader.editions().values_list("report").annotate(Max("published_at"))
        return {report: Node(at) for report, at in last.order_by("report")}

    def _files(self, report: str) -> QuerySet[IssueFile]:
        """Oldest first, so that a later revision or date takes the name from an earlier one."""
        files = IssueFile.objects.filter(edition__in=self._reader.editions().filter(report=report))
        return files.order_by("edition__date", "edition__revision")

    def _undated(self, report: str) -> dict[str, Node]:
        files = self._files(report)
        [(last_date, _, latest)] = _nodes(files.filter(format="csv").reverse()[:1])
        found = {"latest.csv": latest}
        today = max(self._now.date(), last_date)
        if self._is_current(report, today):
            standing = lists.standing_lists(report, today, self._now)
            return found | {name: _made(*each) for name, each in standing.items()}
        # Their dates have ended, so they keep the lists of their last issue.
        last_issue = files.filter(edition__data_only=False).values("edition").reverse()[:1]
        kept = files.filter(edition__in=last_issue, format__endswith=".csv")
        series = lists.series_list(catalogue_on(last_date), report)
        found[lists.SERIES] = _made(series, latest.changed_at)
        return found | {name: node for _, name, node in _nodes(kept)}

    def _is_current(self, report: str, today: date) -> bool:
        """Staff read everything without holding an entitlement."""
        held = [each.dates for each in self._reader.entitlements if each.report == report]
        covered = not held or any(start <= today <= end for start, end in held)
        return covered and report in self._reader.catalogue.reports


def normal(path: str) -> str:
    return posixpath.normpath("/" + path.lstrip("/"))


def _date_in(name: str) -> date | None:
    try:
        return date.fromisoformat(match[1]) if (match := DATED.fullmatch(name)) else None
    except ValueError:
        return None


def _dated(files: QuerySet[IssueFile]) -> dict[str, Node]:
    nodes = _nodes(files.filter(format__in=DATED_FORMATS))
    return {f"{day:%Y%m%d}.{extension}": node for day, extension, node in nodes}


def _nodes(files: QuerySet[IssueFile]) -> Iterator[tuple[date, str, Node]]:
    rows = files.values_list(
        "pk", "edition__date", "format", "edition__published_at", Length("content")
    )
    for pk, day, extension, published_at, size in rows:
        yield day, extension, Node(published_at, size, partial(_stored, pk))


def _stored(pk: int) -> bytes:
    return bytes(IssueFile.objects.get(pk=pk).content)


def _made(content: bytes, changed_at: datetime) -> Node:
    return Node(changed_at, len(content), lambda: content)
