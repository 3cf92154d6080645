"""From the editor's click until a subscriber has every format of the issue, at ten years."""

import re
import time
from collections.abc import Iterator

from benchmarks.aged import FORMATS, Scene, aged_desk, served
from benchmarks.desks import Failed
from benchmarks.harness import Bench, Result
from benchmarks.web import PATIENCE_SECONDS, Client

ISSUES = 3
LONGEST = 2
POLL_SECONDS = 0.1


def run(bench: Bench) -> Iterator[Result]:
    timings = []
    with aged_desk(bench, years=10) as desk:
        for _ in range(ISSUES):
            with served(desk, desk.call("benchmarks.scenes:signed")) as scene:
                timings.append(publish(scene))
    yield Result(
        work="Publish, until every format of `lng-daily` is fetched",
        goal=f"{LONGEST} s",
        figure=", ".join(f"{each:.2f}" for each in timings) + " s",
        met=max(timings) <= LONGEST,
    )


def publish(scene: Scene) -> float:
    editor, subscriber = scene.client("editor"), scene.client("subscriber")
    page = f"{scene.board}publish/"
    seen = re.findall(r'name="seen" value="(\w+)"', editor.get(page).text)[0]
    started = time.perf_counter()
    editor.post(page, {"now": "", "seen": seen})
    while not _is_out(subscriber, scene):
        if time.perf_counter() - started > PATIENCE_SECONDS:
            raise Failed("The issue did not come out.")
        time.sleep(POLL_SECONDS)
    if not all(subscriber.get(scene.file(each)).body for each in FORMATS):
        raise Failed("One of the issue's files is empty.")
    return time.perf_counter() - started


def _is_out(subscriber: Client, scene: Scene) -> bool:
    return subscriber.get(scene.file("csv"), or_absent=True).status == 200
