"""The desks of one year and of ten, which several benchmarks share."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, replace
from datetime import date, datetime

from benchmarks.desks import Desk, copy
from benchmarks.harness import Bench
from benchmarks.web import Client

DAYS_A_YEAR = 250
FORMATS = ("pdf", "csv", "xlsx", "json")
REPORT, REGION, MARKET = "lng-daily", "asia", "lng-des-japan"


@dataclass(frozen=True)
class Quote:
    series: str
    name: str
    period: str
    kind: str
    price: str
    source: str
    source_id: int


@dataclass(frozen=True)
class Scene:
    """A date of the daily report, made ready to be measured."""

    on: date
    last_published: date
    clock: datetime
    sessions: dict[str, str]  # by user name
    address: str = ""

    def client(self, username: str) -> Client:
        return Client(self.address, session=self.sessions[username])

    def file(self, extension: str) -> str:
        return f"/issues/{REPORT}/{self.on}.{extension}"

    @property
    def board(self) -> str:
        return f"/board/{REPORT}/{self.on}/"


def aged_desk(bench: Bench, years: int) -> AbstractContextManager[Desk]:
    days = bench.scaled(years * DAYS_A_YEAR)

    def build(desk: Desk) -> None:
        with bench.kept_desk("days-0", lambda new: new.call("benchmarks.ageing:found")) as new:
            copy(new, desk)
        desk.call("benchmarks.ageing:age", days)

    return bench.kept_desk(f"days-{days}", build)


@contextmanager
def served(desk: Desk, scene: Scene) -> Iterator[Scene]:
    with desk.serve(at=scene.clock) as server:
        yield replace(scene, address=server.address)
