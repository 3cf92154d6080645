"""Counts requests by the minute, where every web process sees them and no desk write is needed.

The counts are in Redis if the desk has one, and otherwise in a scratch database in its home.
"""

import logging
import math
import sqlite3
import threading
from datetime import datetime
from functools import cache
from pathlib import Path

from django.conf import settings
from redis import Redis, RedisError
from redis.backoff import NoBackoff
from redis.retry import Retry

MINUTE = 60
logger = logging.getLogger(__name__)
_one_thread = threading.Lock()


def seconds_to_wait(key: str, *, most: int, now: datetime) -> int:
    """Counts one request, and gives 0 if it is within `most` of a minute that began with one."""
    try:
        count, left = _in_redis(key) if settings.REDIS_URL else _in_home(key, now.timestamp())
    except (RedisError, sqlite3.Error) as error:
        logger.warning("A request was not counted: %s", error)
        return 0  # prices matter more than the limit
    return max(1, math.ceil(left)) if count > most else 0


def _in_redis(key: str) -> tuple[int, float]:
    name = f"{settings.CELERY_BROKER_TRANSPORT_OPTIONS['global_keyprefix']}rate:{key}"
    steps = _redis(settings.REDIS_URL).pipeline()
    steps.set(name, 0, ex=MINUTE, nx=True)
    steps.incr(name)
    steps.pttl(name)
    _, count, left = steps.execute()
    return count, left / 1000


@cache
def _redis(url: str) -> Redis:
    once_more = Retry(NoBackoff(), 1)
    return Redis.from_url(url, retry=once_more, socket_timeout=0.5, socket_connect_timeout=0.5)


def _in_home(key: str, now: float) -> tuple[int, float]:
    with _one_thread, _scratch(settings.HOME / "rates.sqlite3") as counts:
        # A minute that ends too far ahead was begun before the clock was put back.
        counts.execute("DELETE FROM rates WHERE ends <= ? OR ends > ?", (now, now + 2 * MINUTE))
        counts.execute("INSERT OR IGNORE INTO rates VALUES (?, 0, ?)", (key, now + MINUTE))
        counts.execute("UPDATE rates SET count = count + 1 WHERE key = ?", (key,))
        row = counts.execute("SELECT count, ends FROM rates WHERE key = ?", (key,)).fetchone()
    return row[0], min(row[1] - now, MINUTE)


@cache
def _scratch(path: Path) -> sqlite3.Connection:
    path.touch(mode=0o600)
    counts = sqlite3.connect(path, timeout=2, check_same_thread=False)
    counts.execute("PRAGMA synchronous=OFF")
    counts.execute("PRAGMA journal_mode=PERSIST")  # or each request would make and delete a file
    counts.execute("CREATE TABLE IF NOT EXISTS rates (key TEXT PRIMARY KEY, count INT, ends REAL)")
    return counts
