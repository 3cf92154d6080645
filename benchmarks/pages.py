"""The four main pages, at ten years and at one."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from statistics import median

from benchmarks.aged import MARKET, REGION, Quote, Scene, aged_desk, served
from benchmarks.desks import Desk
from benchmarks.harness import Bench, Result, ms, p95, say
from benchmarks.recording import by_ear

REQUESTS, AFRESH, WARM_UP = 40, 10, 2
LONGEST, MOST_GROWTH = 0.1, 1.5

Load = Callable[[], float]  # of a page, in seconds


def run(bench: Bench) -> Iterator[Result]:
    with aged_desk(bench, years=1) as young, aged_desk(bench, years=10) as old:
        say(f"The older desk has {old.call('benchmarks.scenes:size')}")
        with _both(young, old, "open_markets") as scenes:
            wanted = ("benchmarks.scenes:quotes", WARM_UP + REQUESTS)
            quotes = [young.call(*wanted, scenes[0].clock), old.call(*wanted, scenes[1].clock)]
            yield _judge("board", *map(_board_with_news, scenes, quotes))
            yield _afresh("board", scenes, _board)
            yield _judge("series", *map(_series, scenes))
            yield _judge("audit", *map(_audit, scenes))
        with _both(young, old, "submitted") as scenes:
            yield _judge("sign-off", *map(_sign_off, scenes))
            yield _afresh("sign-off", scenes, _sign_off)


@contextmanager
def _both(young: Desk, old: Desk, stage: str) -> Iterator[list[Scene]]:
    with ExitStack() as servers:
        yield [
            servers.enter_context(served(desk, desk.call(f"benchmarks.scenes:{stage}")))
            for desk in (young, old)
        ]


def _page(scene: Scene, username: str, path: str) -> Load:
    client = scene.client(username)
    return lambda: client.get(path).seconds


def _board(scene: Scene) -> Load:
    return _page(scene, "reporter", scene.board)


def _sign_off(scene: Scene) -> Load:
    return _page(scene, "editor", f"{scene.board}sign-off/{REGION}/")


def _series(scene: Scene) -> Load:
    return _page(scene, "subscriber", f"/portal/series/{MARKET}/")


def _audit(scene: Scene) -> Load:
    return _page(scene, "compliance", "/audit/")


def _board_with_news(scene: Scene, quotes: list[Quote]) -> Load:
    """A colleague records something before each request."""
    colleague = scene.client("reporter2")
    colleague.get("/record/")
    return _after(lambda: by_ear(colleague, quotes.pop()), _board(scene))


def _forgotten(scene: Scene, load: Load) -> Load:
    """An export is no routine entry, so the server drops all that it remembers."""
    officer = scene.client("compliance")
    officer.get("/audit/")
    return _after(lambda: officer.post("/audit/export/?series=none", {}), load)


def _after(change: Callable[[], object], load: Load) -> Load:
    def changed() -> float:
        change()
        return load()

    return changed


def _in_turn(young: Load, old: Load, requests: int) -> Iterator[tuple[float, ...]]:
    """So that whatever else the machine does falls on both desks."""
    turns = [(young(), old()) for _ in range(WARM_UP + requests)]
    return zip(*turns[WARM_UP:], strict=True)


def _judge(name: str, *loads: Load) -> Result:
    young, old = _in_turn(*loads, REQUESTS)
    growth = p95(old) / p95(young)
    return Result(
        work=f"The {name} page, at ten years",
        goal=f"{ms(LONGEST)} at p95, and {MOST_GROWTH} times one year's",
        figure=f"{ms(p95(old))} at p95 (median {ms(median(old))}), {growth:.2f} times",
        peer=f"One year: {ms(p95(young))} (median {ms(median(young))})",
        met=p95(old) <= LONGEST and growth <= MOST_GROWTH,
    )


def _afresh(name: str, scenes: list[Scene], page: Callable[[Scene], Load]) -> Result:
    young, old = _in_turn(*(_forgotten(each, page(each)) for each in scenes), AFRESH)
    return Result(
        work=f"The {name} page's first load with nothing remembered",
        figure=f"median {ms(median(old))}",
        peer=f"One year: median {ms(median(young))}",
    )
