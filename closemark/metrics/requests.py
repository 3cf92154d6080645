"""The requests that this process has answered."""

from prometheus_client import Counter, Histogram

SECONDS = (0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10)

ANSWERED = Counter(
    "closemark_requests", "Requests answered", ["method", "route", "status"], registry=None
)
DURATION = Histogram(
    "closemark_request_seconds", "Time to an answer", ["route"], buckets=SECONDS, registry=None
)


def count(method: str, route: str, status: int, seconds: float) -> None:
    ANSWERED.labels(method, route, status).inc()
    DURATION.labels(route).observe(seconds)
