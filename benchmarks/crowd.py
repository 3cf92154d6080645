"""Reporters record while subscribers all fetch a new issue at once, at ten years."""

import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from hashlib import sha256
from statistics import median
from threading import Barrier

from benchmarks.aged import FORMATS, Quote, Scene, aged_desk, served
from benchmarks.harness import Bench, Result, ms, p95, say
from benchmarks.publish import publish
from benchmarks.recording import by_form
from benchmarks.web import Client

REPORTERS, SUBSCRIBERS = 20, 200
RECORDINGS = 5  # by each reporter, without a pause


def run(bench: Bench) -> Iterator[Result]:
    with aged_desk(bench, years=10) as desk:
        scene = desk.call("benchmarks.scenes:signed")
        sizes = bench.scaled(REPORTERS), bench.scaled(SUBSCRIBERS)
        reporters, subscribers = desk.call("benchmarks.scenes:crowd", *sizes, scene.clock)
        quotes = desk.call("benchmarks.scenes:quotes", len(reporters) * RECORDINGS, scene.clock)
        before, _ = desk.call("benchmarks.scenes:recorded_after", None)
        with served(desk, scene) as scene:
            publish(scene)
            started = time.perf_counter()
            recordings, fetches = _all_at_once(scene, reporters, subscribers, quotes)
            seconds = time.perf_counter() - started
        _, stored = desk.call("benchmarks.scenes:recorded_after", before)
    errors = [error for each in (*recordings, *fetches) if (error := each.exception())]
    for error in errors[:3]:
        say(repr(error))
    sent = sorted((each.series, each.period, each.kind, each.price) for each in quotes)
    yield Result(
        work=f"{len(reporters)} reporters record while {len(subscribers)} subscribers fetch",
        goal="no error, nothing lost",
        figure=f"{len(errors)} errors; {len(stored)} of {len(sent)} rows stored and in the ledger; "
        f"recording {_latencies(recordings)}; fetching {_latencies(fetches)}; {seconds:.0f} s",
        met=not errors and stored == sent,
    )


def _all_at_once(
    scene: Scene, reporters: list[str], subscribers: list[str], quotes: list[Quote]
) -> tuple[list[Future], list[Future]]:
    start = Barrier(len(reporters) + len(subscribers))
    editor = scene.client("editor")
    digests = {each: sha256(editor.get(scene.file(each)).body).digest() for each in FORMATS}

    def record(client: Client, number: int) -> list[float]:
        client.get("/record/")
        return [by_form(client, each).seconds for each in quotes[number :: len(reporters)]]

    def fetch(client: Client, number: int) -> list[float]:
        replies = {each: client.get(scene.file(each)) for each in FORMATS}
        if any(sha256(reply.body).digest() != digests[each] for each, reply in replies.items()):
            raise ValueError("A file arrived damaged.")
        return [reply.seconds for reply in replies.values()]

    def act(work: Callable[[Client, int], list[float]], number: int, session: str) -> list[float]:
        start.wait()
        return work(Client(scene.address, session=session), number)

    with ThreadPoolExecutor(start.parties) as people:
        recordings = [people.submit(act, record, *each) for each in enumerate(reporters)]
        return recordings, [people.submit(act, fetch, *each) for each in enumerate(subscribers)]


def _latencies(people: list[Future]) -> str:
    timings = [each for person in people if not person.exception() for each in person.result()]
    return f"{ms(median(timings))} median, {ms(p95(timings))} at p95" if timings else "failed"
