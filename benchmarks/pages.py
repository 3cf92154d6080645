"""The four main pages, at ten years and at one."""

from collections.abc import Iterator
from contextlib import ExitStack
from statistics import median

from benchmarks.aged import MARKET, REGION, Scene, aged_desk, served
from benchmarks.harness import Bench, Result, ms, p95, say

REQUESTS, WARM_UP = 40, 2
LONGEST, MOST_GROWTH = 0.1, 1.5


def run(bench: Bench) -> Iterator[Result]:
    with aged_desk(bench, years=1) as young, aged_desk(bench, years=10) as old:
        say(f"The older desk has {old.call('benchmarks.scenes:size')}")
        for stage, pages in (("open_markets", _by_day), ("submitted", _after_the_close)):
            with ExitStack() as servers:
                scenes = [
                    servers.enter_context(served(desk, desk.call(f"benchmarks.scenes:{stage}")))
                    for desk in (young, old)
                ]
                for name in pages(scenes[0]):
                    yield _compare(name, scenes, [pages(scene)[name] for scene in scenes])


def _by_day(scene: Scene) -> dict[str, tuple[str, str]]:
    """Who asks for each page, and its path."""
    return {
        "board": ("reporter", scene.board),
        "series": ("subscriber", f"/portal/series/{MARKET}/"),
        "audit": ("compliance", "/compliance/audit/"),
    }


def _after_the_close(scene: Scene) -> dict[str, tuple[str, str]]:
    return {"sign-off": ("editor", f"{scene.board}sign-off/{REGION}/")}


def _compare(name: str, scenes: list[Scene], asks: list[tuple[str, str]]) -> Result:
    """The two desks take turns, so that whatever else the machine does falls on both."""
    clients = [(scene.client(user), path) for scene, (user, path) in zip(scenes, asks, strict=True)]
    turns = [[each.get(path).seconds for each, path in clients] for _ in range(WARM_UP + REQUESTS)]
    young, old = zip(*turns[WARM_UP:], strict=True)
    growth = p95(old) / p95(young)
    return Result(
        work=f"The {name} page, at ten years",
        goal=f"{ms(LONGEST)} at p95, and {MOST_GROWTH} times one year's",
        figure=f"{ms(p95(old))} at p95 (median {ms(median(old))}), {growth:.2f} times",
        peer=f"One year: {ms(p95(young))} (median {ms(median(young))})",
        met=p95(old) <= LONGEST and growth <= MOST_GROWTH,
    )
