"""A long download holds a web thread until its client has read it, so only so many run at once."""

from collections.abc import Iterator
from threading import BoundedSemaphore

from rest_framework.exceptions import Throttled

AT_ONCE = 4  # in each process
# The server takes a shorter one off the thread's hands, however slow its client.
FROM_ROWS = 50_000
RETRY_SECONDS = 30

_places = BoundedSemaphore(AT_ONCE)


class LongDownload:
    """A response's content, which keeps its place until the response is closed."""

    def __init__(self, chunks: Iterator[str]) -> None:
        if not _places.acquire(blocking=False):
            cause = f"The desk is sending {AT_ONCE} long files already."
            raise Throttled(RETRY_SECONDS, f"{cause} Ask again, or for fewer rows, or in pages.")
        self._chunks = chunks
        self._has_place = True

    def __iter__(self) -> Iterator[str]:
        return self._chunks

    def close(self) -> None:
        if self._has_place:
            self._has_place = False
            _places.release()
